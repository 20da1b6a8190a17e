package io.nearmatch.core.simd.probe;

import io.nearmatch.core.simd.LittleEndian;

/** Eight windows to a machine word. */
final class ScalarProbeKernel implements ProbeKernel {
    @Override
    public void countMisses(byte[] text, int from, int windows, Probes probes, int first, byte[] misses) {
        for (int probe = first; probe < first + PROBES_PER_PASS; probe++) {
            int at = from + probes.offsets()[probe];
            long value = (probes.values()[probe] & 0xFF) * LittleEndian.ONES;
            long mask = probes.masks()[probe] * LittleEndian.ONES;
            for (int i = 0; i < windows; i += Long.BYTES) {
                long failed = (((LittleEndian.get(text, at + i) ^ value) & mask) + ~LittleEndian.HIGH_BITS) >>> 7
                        & LittleEndian.ONES;
                LittleEndian.set(misses, i, LittleEndian.get(misses, i) + failed);
            }
        }
    }

    @Override
    public int nextWithin(byte[] misses, int from, int to, int allowed) {
        long headroom = (Byte.MAX_VALUE - allowed) * LittleEndian.ONES;
        int i = from;
        for (; i + Long.BYTES <= to; i += Long.BYTES) {
            long within = ~(LittleEndian.get(misses, i) + headroom) & LittleEndian.HIGH_BITS;
            if (within != 0) {
                return i + Long.numberOfTrailingZeros(within) / Byte.SIZE;
            }
        }
        while (i < to && misses[i] > allowed) {
            i++;
        }
        return i;
    }
}
