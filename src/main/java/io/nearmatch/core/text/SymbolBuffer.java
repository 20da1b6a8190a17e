package io.nearmatch.core.text;

import io.nearmatch.core.Work;
import io.nearmatch.core.simd.LittleEndian;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Builds {@link Symbols}, adding a byte plane only when a symbol needs it. */
public final class SymbolBuffer {
    private static final int WORTH_AN_ENCODER = 64;
    private static final int TWO_WORDS = 2 * Long.BYTES;

    private final Work work;
    private byte[] low;
    private byte @Nullable [] middle;
    private byte @Nullable [] high;
    private int length;

    public SymbolBuffer(int expectedLength, Work work) {
        this.work = work;
        this.low = work.bytes(expectedLength);
    }

    public int length() {
        return length;
    }

    public void add(int symbol) {
        if (length == low.length) {
            resize(low.length + low.length / 4L + 16);
        }
        low[length] = (byte) symbol;
        if (symbol > 0xFF) {
            addUpperBytes(symbol);
        }
        length++;
    }

    public void addAll(int[] symbols, int count) {
        if (count > low.length - length) {
            resize(Math.max((long) length + count, low.length + low.length / 4L + 16));
        }
        byte[] bytes = low;
        int from = length;
        int bits = 0;
        for (int i = 0; i < count; i++) {
            bytes[from + i] = (byte) symbols[i];
            bits |= symbols[i];
        }
        for (int i = 0; bits > 0xFF && i < count; i++, length++) {
            addUpperBytes(symbols[i]);
        }
        length = from + count;
    }

    /** Adds all the chars, or none if one is beyond Latin-1 or there is no room. */
    boolean addIfLatin1(char[] chars, int offset, int count) {
        if (count > low.length - length) {
            return false;
        }
        // The JDK's encoder narrows chars with vector instructions.
        CharBuffer in = CharBuffer.wrap(chars, offset, count);
        boolean fits = count >= WORTH_AN_ENCODER
                && StandardCharsets.ISO_8859_1
                        .newEncoder()
                        .encode(in, ByteBuffer.wrap(low, length, count), true)
                        .isUnderflow();
        length += fits ? count : 0;
        return fits;
    }

    /** Adds a symbol for each byte. */
    public void addLatin1(byte[] bytes, int from, int count) {
        makeRoom(count);
        // Two words whatever the count, since a word's length is too random to branch on.
        if (count <= TWO_WORDS && from <= bytes.length - TWO_WORDS && length <= low.length - TWO_WORDS) {
            LittleEndian.set(low, length, LittleEndian.get(bytes, from));
            LittleEndian.set(low, length + Long.BYTES, LittleEndian.get(bytes, from + Long.BYTES));
        } else {
            System.arraycopy(bytes, from, low, length, count);
        }
        length += count;
    }

    /** Adds a symbol for each of the first chars. */
    public void addChars(char[] chars, int count) {
        makeRoom(count);
        byte[] lows = low;
        int start = length;
        length += count;
        if (middle == null) {
            int bits = 0;
            for (int i = 0; i < count; i++) {
                lows[start + i] = (byte) chars[i];
                bits |= chars[i];
            }
            if (bits <= 0xFF) {
                return;
            }
            middle = work.bytes(lows.length);
        }
        byte[] middles = middle;
        for (int i = 0; i < count; i++) {
            lows[start + i] = (byte) chars[i];
            middles[start + i] = (byte) (chars[i] >> Byte.SIZE);
        }
    }

    private void makeRoom(int count) {
        if (count > low.length - length) {
            resize(length + length / 4L + count);
        }
    }

    public Symbols build() {
        if (length < low.length / 2) {
            resize(length);
        }
        Arrays.fill(low, length, Math.min(low.length, length + TWO_WORDS), (byte) 0);
        return new Symbols(low, middle, high, length);
    }

    private void addUpperBytes(int symbol) {
        if (middle == null) {
            middle = work.bytes(low.length);
        }
        middle[length] = (byte) (symbol >> 8);
        if (symbol > 0xFFFF) {
            if (high == null) {
                high = work.bytes(low.length);
            }
            high[length] = (byte) (symbol >> 16);
        }
    }

    private void resize(long capacity) {
        low = work.resize(low, capacity);
        middle = middle == null ? null : work.resize(middle, capacity);
        high = high == null ? null : work.resize(high, capacity);
    }
}
