package io.nearmatch.core.simd;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Eight bytes of an array as one word, the first byte lowest. */
public final class LittleEndian {
    public static final long ONES = 0x0101010101010101L;
    public static final long HIGH_BITS = 0x8080808080808080L;

    private static final VarHandle VIEW = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private LittleEndian() {}

    public static long get(byte[] bytes, int offset) {
        return (long) VIEW.get(bytes, offset);
    }

    public static void set(byte[] bytes, int offset, long word) {
        VIEW.set(bytes, offset, word);
    }

    /** The high bit of each byte that is not zero. */
    public static long nonZeroBytes(long word) {
        return (((word & ~HIGH_BITS) + ~HIGH_BITS) | word) & HIGH_BITS;
    }
}
