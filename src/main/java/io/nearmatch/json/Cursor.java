package io.nearmatch.json;

import io.nearmatch.core.Work;
import io.nearmatch.core.simd.LittleEndian;
import io.nearmatch.core.text.SymbolBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A place in a JSON document, from which well-formed pieces are read. Whatever it makes is charged first. */
final class Cursor {
    private static final int SCRATCH_CHARS = 256;

    private final byte[] bytes;
    private final int end;
    private final Work work;
    private final char[] chars = new char[SCRATCH_CHARS];
    private int at;
    private int line;
    private int lineStart;

    Cursor(byte[] utf8, int end, Work work) {
        this.bytes = utf8;
        this.end = end;
        this.work = work;
    }

    void moveTo(int at, int line, int lineStart) {
        this.at = at;
        this.line = line;
        this.lineStart = lineStart;
    }

    int at() {
        return at;
    }

    int line() {
        return line;
    }

    int lineStart() {
        return lineStart;
    }

    /** Passes this byte if it is the very next. */
    boolean take(char wanted) {
        boolean found = at < end && bytes[at] == wanted;
        if (found) {
            at++;
        }
        return found;
    }

    /** Passes white space, and then this byte if it is next. */
    boolean takeToken(char wanted) {
        return take(wanted) || take(' ') && take(wanted) || takeAfterBlanks(wanted);
    }

    private boolean takeAfterBlanks(char wanted) {
        while (true) {
            if (take('\r')) {
                take('\n');
            } else if (!take('\n')) {
                if (take(' ') || take('\t')) {
                    continue;
                }
                return take(wanted);
            }
            line++;
            lineStart = at;
        }
    }

    /** Passes these bytes if they are the very next. */
    boolean take(Literal literal) {
        boolean found = literal.isAt(bytes, at, end);
        if (found) {
            at += literal.length();
        }
        return found;
    }

    /** The rest of a string, if it is well-formed and either plain or short. Otherwise null, and the cursor stays. */
    @Nullable
    String string() {
        int from = at;
        int to = StringBytes.plainEnd(bytes, from, end);
        if (to == end || bytes[to] != '"') {
            return decodedString();
        }
        work.reserve(ChargedWriter.BYTES_PER_STRING + to - from);
        at = to + 1;
        return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    }

    private @Nullable String decodedString() {
        int from = at;
        int count = decodeChars();
        if (!take('"')) {
            at = from;
            return null;
        }
        work.reserve(ChargedWriter.BYTES_PER_STRING + (long) Character.BYTES * count);
        return new String(chars, 0, count);
    }

    /** Copies a string's characters up to its closing quote or its first fault. */
    void copyTo(ChargedWriter writer) {
        for (int count = decodeChars(); count > 0; count = decodeChars()) {
            writer.write(chars, 0, count);
        }
    }

    private int decodeChars() {
        int count = 0;
        while (true) {
            count = decodeCommonChars(count, false);
            int character = StringBytes.character(bytes, at, end);
            if (character == StringBytes.STOP || count > SCRATCH_CHARS - 2) {
                return count;
            }
            count += Character.toChars(StringBytes.codePoint(character), chars, count);
            at += StringBytes.size(character);
        }
    }

    /** The same for a text, whose runs of plain ASCII are copied whole. */
    void copyTo(SymbolBuffer symbols) {
        int from = at;
        while (true) {
            int plainEnd = StringBytes.plainEnd(bytes, at, end);
            symbols.addLatin1(bytes, at, plainEnd - at);
            at = plainEnd;
            if (at == end || bytes[at] == '"' || !copyOthers(symbols)) {
                break;
            }
        }
        work.tick(at - from);
    }

    /** Copies a character that is not plain, and what follows if it is no long plain run. False at a fault. */
    private boolean copyOthers(SymbolBuffer symbols) {
        int character = StringBytes.character(bytes, at, end);
        if (character == StringBytes.STOP) {
            return false;
        }
        symbols.add(StringBytes.codePoint(character));
        at += StringBytes.size(character);
        if (at < end && !StringBytes.isPlain(bytes[at])) {
            symbols.addChars(chars, decodeCommonChars(0, true));
        }
        return true;
    }

    /**
     * The inner loop for scripts other than Latin: letters of two or three bytes or in escapes, and the blanks between them.
     * Adds to the {@code filled} chars of the scratch array, and returns how many it then has.
     */
    private int decodeCommonChars(int filled, boolean stopAtLongRun) {
        int count = filled;
        int next = at;
        for (; count < SCRATCH_CHARS && next <= end - Long.BYTES; count++) {
            long word = LittleEndian.get(bytes, next);
            int head = (int) word;
            int c;
            if ((head & 0xE0) == 0xC0) {
                c = (head & 0x1F) << 6 | head >> 8 & 0x3F;
                next += 2;
            } else if ((head & 0xF0) == 0xE0) {
                c = (head & 0x0F) << 12 | head >> 2 & 0xFC0 | head >> 16 & 0x3F;
                next += 3;
            } else if ((char) head == ('u' << Byte.SIZE | '\\')) {
                c = StringBytes.escaped(word);
                if (c < 0 || Character.isSurrogate((char) c)) {
                    break;
                }
                next += StringBytes.ESCAPE_SIZE;
            } else {
                long others = StringBytes.notPlain(word);
                if ((byte) others != 0 || stopAtLongRun && others == 0) {
                    break;
                }
                c = head & 0x7F;
                next++;
            }
            chars[count] = (char) c;
        }
        at = next;
        return count;
    }
}
