package io.nearmatch.core.simd;

/** Eight windows to a machine word. */
final class ScalarProbeKernel implements ProbeKernel {
    @Override
    public void countMisses(byte[] text, int from, int windows, Probes probes, int first, byte[] misses) {
        for (int probe = first; probe < first + PROBES_PER_PASS; probe++) {
            int at = from + probes.offsets()[probe];
            long value = (probes.values()[probe] & 0xFF) * Words.ONES;
            long mask = probes.masks()[probe] * Words.ONES;
            for (int i = 0; i < windows; i += Long.BYTES) {
                long failed = (((Words.get(text, at + i) ^ value) & mask) + ~Words.HIGH_BITS) >>> 7 & Words.ONES;
                Words.set(misses, i, Words.get(misses, i) + failed);
            }
        }
    }

    @Override
    public int nextWithin(byte[] misses, int from, int to, int allowed) {
        long headroom = (Byte.MAX_VALUE - allowed) * Words.ONES;
        int i = from;
        for (; i + Long.BYTES <= to; i += Long.BYTES) {
            long within = ~(Words.get(misses, i) + headroom) & Words.HIGH_BITS;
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
