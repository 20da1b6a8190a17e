package io.nearmatch.core.cost;

import java.util.stream.IntStream;

/** Kim's gap cost, which makes a missing character matter more in a short pattern. */
final class KimGap {
    private static final double AVERAGE_WORD_LENGTH = 5.1;
    private static final long[] FOR_SHORT_PATTERNS =
            IntStream.range(0, 128).mapToLong(KimGap::compute).toArray();

    private KimGap() {}

    static long of(int patternLength) {
        return patternLength < FOR_SHORT_PATTERNS.length ? FOR_SHORT_PATTERNS[patternLength] : compute(patternLength);
    }

    private static long compute(int patternLength) {
        return Math.round(Costs.UNIT * StrictMath.exp(AVERAGE_WORD_LENGTH / Math.max(1, patternLength) - 1));
    }
}
