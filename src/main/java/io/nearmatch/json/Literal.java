package io.nearmatch.json;

import io.nearmatch.core.simd.LittleEndian;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A few fixed bytes of JSON, such as a key. They are compared and copied a word at a time. */
final class Literal {
    private static final int TWO_WORDS = 2 * Long.BYTES;

    private final int length;
    private final byte[] spelling;

    // Nearly all literals fit these two, which take no loop.
    private final long first;
    private final long second;

    Literal(String json) {
        byte[] bytes = json.getBytes(StandardCharsets.UTF_8);
        length = bytes.length;
        spelling = Arrays.copyOf(bytes, Math.max(length, TWO_WORDS));
        first = LittleEndian.get(spelling, 0);
        second = LittleEndian.get(spelling, Long.BYTES);
    }

    int length() {
        return length;
    }

    /** Its length, or more if it is short. */
    int room() {
        return spelling.length;
    }

    boolean isAt(byte[] bytes, int at, int end) {
        if (length <= Long.BYTES && at <= end - Long.BYTES) {
            return (LittleEndian.get(bytes, at) ^ first) << Byte.SIZE * (Long.BYTES - length) == 0;
        }
        return at <= end - length && Arrays.equals(bytes, at, at + length, spelling, 0, length);
    }

    /** Overwrites {@link #room} bytes. */
    void copyTo(byte[] bytes, int at) {
        LittleEndian.set(bytes, at, first);
        LittleEndian.set(bytes, at + Long.BYTES, second);
        if (length > TWO_WORDS) {
            System.arraycopy(spelling, 0, bytes, at, length);
        }
    }
}
