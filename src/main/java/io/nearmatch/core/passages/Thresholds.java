package io.nearmatch.core.passages;

import io.nearmatch.core.Refusal;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** What a match has to reach. The similarity is in billionths. */
public record Thresholds(int minWords, long similarity) {
    private static final int DECIMALS = 9;
    private static final long ONE = 1_000_000_000;

    /** Shorter runs are mostly chance. */
    private static final int SEED_WORDS = 3;

    public static Thresholds of(int minWords, BigDecimal similarity) {
        if (similarity.signum() < 0 || similarity.compareTo(BigDecimal.ONE) > 0) {
            throw Refusal.outOfRange("similarity", 0, 1);
        }
        BigDecimal rounded = similarity.max(BigDecimal.valueOf(1, DECIMALS)).setScale(DECIMALS, RoundingMode.CEILING);
        return new Thresholds(minWords, rounded.unscaledValue().longValueExact());
    }

    /** The shortest run that an engine looks for. */
    int seedWords() {
        return Math.min(SEED_WORDS, minWords);
    }

    /** Not negative if spans with this many words in common, and in all, are similar enough. It adds up over parts. */
    long surplus(long common, long lengths) {
        return 2 * ONE * common - similarity * lengths;
    }
}
