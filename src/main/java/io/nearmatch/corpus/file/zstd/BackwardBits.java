package io.nearmatch.corpus.file.zstd;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Bits that are read from the last one set, towards the first byte. Eight bytes must follow them in the array. */
final class BackwardBits {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final byte[] bytes;
    private final int from;
    private int left;

    BackwardBits(byte[] bytes, int from, int to) throws IOException {
        ZstdFrames.require(from < to && bytes[to - 1] != 0, BlockDecoder.MALFORMED);
        this.bytes = bytes;
        this.from = from;
        this.left = Byte.SIZE * (to - 1 - from) + highestBit(bytes[to - 1] & 0xFF);
    }

    static long longAt(byte[] bytes, int at) {
        return (long) LONGS.get(bytes, at);
    }

    /** Up to 31 bits, from this one of the array upwards. */
    static int bitsAt(byte[] bytes, int bit, int count) {
        return (int) (longAt(bytes, bit >>> 3) >>> (bit & 7) & (1L << count) - 1);
    }

    static int highestBit(int value) {
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(value);
    }

    /** Zeros follow the last bit. */
    int peek(int count) {
        if (count <= left) {
            return bitsAt(bytes, Byte.SIZE * from + left - count, count);
        }
        return left <= 0 ? 0 : bitsAt(bytes, Byte.SIZE * from, left) << count - left;
    }

    int read(int count) {
        int value = peek(count);
        left -= count;
        return value;
    }

    void skip(int count) {
        left -= count;
    }

    /** Negative once more were read than there are. */
    int left() {
        return left;
    }
}
