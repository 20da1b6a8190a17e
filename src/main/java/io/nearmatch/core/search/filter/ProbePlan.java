package io.nearmatch.core.search.filter;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.simd.ByteTest;
import io.nearmatch.core.simd.probe.ProbeKernel;
import io.nearmatch.core.simd.probe.ProbeKernel.Probes;
import java.util.ArrayList;
import java.util.List;

/**
 * Which of the pattern's positions to test first: the rarest, and just enough of them to rule out nearly every window.
 *
 * <p>Counts are bytes, so a large bound is shared out over parts of the pattern; a match is within its share in at
 * least one part.
 */
record ProbePlan(List<Probes> parts, int allowedPerPart) {
    private static final int MOST_ALLOWED_PER_PART = 32;

    /** Verifying this share of the windows costs about as much as one more pass of probes. */
    private static final double TOLERATED_SHARE = 3e-4;

    private static final int SEVEN_BITS = 0x7F;

    static ProbePlan of(Haystack haystack, Needle needle, Work work) {
        int count = needle.mismatchesAllowed() / MOST_ALLOWED_PER_PART + 1;
        int allowed = needle.mismatchesAllowed() / count;
        List<Probes> parts = new ArrayList<>();
        for (long part = 0; part < count; part++) {
            int from = (int) (part * needle.length() / count);
            int to = (int) ((part + 1) * needle.length() / count);
            parts.add(choose(haystack.byteShares(), needle, from, to, allowed, work));
        }
        return new ProbePlan(parts, allowed);
    }

    private static Probes choose(double[] shares, Needle needle, int from, int to, int allowed, Work work) {
        long[] byRarity = work.longs(to - from);
        for (int j = from; j < to; j++) {
            byRarity[j - from] = LongList.pack((int) (1e6 * share(needle.testAt(j), shares)), j);
            work.tick(20);
        }
        LongList.sort(byRarity, 0, byRarity.length, work);
        int wanted = enoughProbes(byRarity, allowed);
        int padded = Math.max(1, -Math.floorDiv(-wanted, ProbeKernel.PROBES_PER_PASS)) * ProbeKernel.PROBES_PER_PASS;
        // Padding probes have empty masks, and never fail.
        Probes probes = new Probes(work.ints(padded), work.bytes(padded), work.bytes(padded));
        for (int i = 0; i < Math.min(padded, byRarity.length); i++) {
            int offset = LongList.minor(byRarity[i]);
            ByteTest test = needle.testAt(offset);
            probes.offsets()[i] = offset;
            probes.values()[i] = (byte) test.value();
            probes.masks()[i] = (byte) (test.mask() & SEVEN_BITS);
        }
        work.release((long) Long.BYTES * byRarity.length);
        return probes;
    }

    private static int enoughProbes(long[] byRarity, int allowed) {
        // The chance that a window has each number of misses so far.
        double[] chances = new double[allowed + 1];
        chances[0] = 1;
        int count = 0;
        for (double passing = 1;
                passing > TOLERATED_SHARE && count < Math.min(ProbeKernel.MOST_PROBES, byRarity.length);
                count++) {
            double hit = Math.min(1, Math.max(0.02, LongList.major(byRarity[count]) / 1e6));
            passing = 0;
            for (int misses = allowed; misses >= 0; misses--) {
                chances[misses] = chances[misses] * hit + (misses > 0 ? chances[misses - 1] * (1 - hit) : 0);
                passing += chances[misses];
            }
        }
        return count;
    }

    /** The share of the text that passes a test. */
    static double share(ByteTest test, double[] shares) {
        int free = ~test.mask() & 0xFF;
        double share = shares[test.value() & test.mask()];
        for (int bits = free; bits != 0; bits = (bits - 1) & free) {
            share += shares[test.value() & test.mask() | bits];
        }
        return share;
    }
}
