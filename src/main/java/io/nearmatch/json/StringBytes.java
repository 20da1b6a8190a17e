package io.nearmatch.json;

import io.nearmatch.core.simd.LittleEndian;
import java.util.HexFormat;

/** Reads the inside of a JSON string from valid UTF-8. Every method stops at the closing quote and at any fault. */
final class StringBytes {
    /** From {@link #character}: the string ends here, or is malformed. */
    static final int STOP = 0;

    private static final int SIZE_BITS = 4;
    static final int ESCAPE_SIZE = 6;
    private static final byte[] HEX_DIGITS = new byte[256];

    static {
        for (int c = 0; c < HEX_DIGITS.length; c++) {
            HEX_DIGITS[c] = (byte) (HexFormat.isHexDigit(c) ? HexFormat.fromHexDigit(c) : -1);
        }
    }

    private StringBytes() {}

    /** Whether the byte or char is ASCII that stands for itself. */
    static boolean isPlain(int c) {
        return c >= ' ' && c < 0x80 && c != '"' && c != '\\';
    }

    /** Where a run of plain bytes ends. */
    static int plainEnd(byte[] bytes, int from, int end) {
        int at = from;
        for (; at <= end - 2 * Long.BYTES; at += 2 * Long.BYTES) {
            long first = notPlain(LittleEndian.get(bytes, at));
            long second = notPlain(LittleEndian.get(bytes, at + Long.BYTES));
            if ((first | second) != 0) {
                int bits = Long.numberOfTrailingZeros(first);
                return at + (bits + bits / Long.SIZE * Long.numberOfTrailingZeros(second)) / Byte.SIZE;
            }
        }
        while (at < end && isPlain(bytes[at])) {
            at++;
        }
        return at;
    }

    /**
     * The lowest set bit is in the first byte that is not plain. Flipping one bit moves the quote next to the control
     * characters, so one subtraction finds both. A byte beyond ASCII keeps its high bit in one half or the other.
     */
    static long notPlain(long word) {
        long quotesAndControls = (word ^ ('"' ^ ' ') * LittleEndian.ONES) - (' ' + 1) * LittleEndian.ONES;
        long backslashes = (word ^ '\\' * LittleEndian.ONES) - LittleEndian.ONES;
        return (quotesAndControls | backslashes) & LittleEndian.HIGH_BITS;
    }

    /** The character that starts here, for {@link #codePoint} and {@link #size}; or {@link #STOP}. */
    static int character(byte[] bytes, int at, int end) {
        if (at >= end) {
            return STOP;
        }
        int first = bytes[at];
        if (first >= 0) {
            return first == '\\' ? escape(bytes, at, end) : isPlain(first) ? pack(first, 1) : STOP;
        }
        int two = (first & 0x1F) << 6 | bytes[at + 1] & 0x3F;
        if (first < (byte) 0xE0) {
            return pack(two, 2);
        }
        int three = two << 6 | bytes[at + 2] & 0x3F;
        return first < (byte) 0xF0 ? pack(three, 3) : pack((three & 0x7FFF) << 6 | bytes[at + 3] & 0x3F, 4);
    }

    static int codePoint(int character) {
        return character >>> SIZE_BITS;
    }

    /** How many bytes spell it. */
    static int size(int character) {
        return character & (1 << SIZE_BITS) - 1;
    }

    private static int pack(int codePoint, int size) {
        return codePoint << SIZE_BITS | size;
    }

    private static int escape(byte[] bytes, int at, int end) {
        int letter = at + 1 < end ? bytes[at + 1] : 0;
        if (letter == 'u') {
            return unicodeEscape(bytes, at, end);
        }
        return switch (letter) {
            case '"', '\\', '/' -> pack(letter, 2);
            case 'b' -> pack('\b', 2);
            case 'f' -> pack('\f', 2);
            case 'n' -> pack('\n', 2);
            case 'r' -> pack('\r', 2);
            case 't' -> pack('\t', 2);
            default -> STOP;
        };
    }

    private static int unicodeEscape(byte[] bytes, int at, int end) {
        int first = hexDigits(bytes, at, end);
        if (first < 0) {
            return STOP;
        }
        if (!Character.isSurrogate((char) first)) {
            return pack(first, ESCAPE_SIZE);
        }
        int next = at + ESCAPE_SIZE;
        int second = hexDigits(bytes, next, end);
        return second >= 0
                        && bytes[next] == '\\'
                        && bytes[next + 1] == 'u'
                        && Character.isSurrogatePair((char) first, (char) second)
                ? pack(Character.toCodePoint((char) first, (char) second), 2 * ESCAPE_SIZE)
                : STOP;
    }

    /** The number in the escape that starts here; negative if it has none, or if no document could close after it. */
    private static int hexDigits(byte[] bytes, int at, int end) {
        return at > end - Long.BYTES ? -1 : escaped(LittleEndian.get(bytes, at));
    }

    /** The same for the escape in a word's first six bytes. */
    static int escaped(long word) {
        return hexDigit(word, 2) << 12 | hexDigit(word, 3) << 8 | hexDigit(word, 4) << 4 | hexDigit(word, 5);
    }

    private static int hexDigit(long word, int place) {
        return HEX_DIGITS[(int) (word >>> place * Byte.SIZE) & 0xFF];
    }
}
