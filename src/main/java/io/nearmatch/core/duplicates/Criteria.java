package io.nearmatch.core.duplicates;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.semilocal.Scoring;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * What the caller asks of a passage. Scores are in thousandths.
 *
 * @param maySkipText whether stretches that provably hold no match may be passed over, as {@code auto} does
 */
public record Criteria(
        BigDecimal similarity,
        @Nullable Scoring scoring,
        @Nullable Long minScore,
        @Nullable Integer minLength,
        @Nullable Integer maxLength,
        boolean maySkipText) {

    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    /** Scores and lengths for one pattern. */
    record PassageLimits(Scoring scoring, long minScore, int minLength, int maxLength) {}

    boolean isSimilarityAlone() {
        return scoring == null && minScore == null && minLength == null && maxLength == null;
    }

    /** For greedy and smawk, where by default a passage scores 0 exactly when its similarity is the one asked for. */
    PassageLimits forPassages(int patternLength, int textLength) {
        if (similarity.multiply(TWO).compareTo(BigDecimal.ONE) < 0 || similarity.compareTo(BigDecimal.ONE) > 0) {
            throw Refusal.invalid("similarity: greedy and smawk need a value from 0.5 to 1.");
        }
        if (scoring != null && minScore == null) {
            throw Refusal.invalid("minScore: it is missing. A scoring of your own needs its own minScore.");
        }
        BigDecimal m = BigDecimal.valueOf(patternLength);
        BigDecimal rest = TWO.subtract(similarity);
        int shortest = minLength != null
                ? minLength
                : m.multiply(similarity).divide(rest, 0, RoundingMode.CEILING).intValueExact();
        int longest = maxLength != null
                ? maxLength
                : m.multiply(rest).divide(similarity, 0, RoundingMode.FLOOR).intValueExact();
        if (minLength != null && maxLength != null && shortest > longest) {
            throw Refusal.invalid("minLength: it is above maxLength, so no passage could match. Lower it.");
        }
        return new PassageLimits(
                scoring != null ? scoring : thresholdScoring(),
                minScore != null ? minScore : 0,
                shortest,
                Math.min(longest, textLength));
    }

    private Scoring thresholdScoring() {
        if (similarity.stripTrailingZeros().scale() > 3) {
            throw Refusal.invalid("similarity: scores have three decimals, so it may have no more. Round it.");
        }
        long s = similarity.movePointRight(3).longValueExact();
        return Scoring.of(2 * (Costs.UNIT - s), -2 * s, -s);
    }

    /** For luciv and semi-local: {@code maxLength} is the window's width, and {@code minScore} applies to windows. */
    PassageLimits forWindows(int patternLength, int textLength) {
        BigDecimal squared = similarity.multiply(similarity);
        if (similarity.signum() <= 0
                || similarity.compareTo(BigDecimal.ONE) > 0
                || squared.multiply(BigDecimal.valueOf(3)).compareTo(BigDecimal.ONE) <= 0) {
            throw Refusal.invalid("similarity: luciv and semi-local need a value above 1/√3 (0.578 or more), up to 1.");
        }
        BigDecimal m = BigDecimal.valueOf(patternLength);
        long mostEdits = m.multiply(BigDecimal.ONE.add(similarity))
                .multiply(BigDecimal.ONE.subtract(squared))
                .divide(similarity, 0, RoundingMode.FLOOR)
                .longValueExact();
        int shortest = m.multiply(similarity).setScale(0, RoundingMode.CEILING).intValueExact();
        int width = m.divide(similarity, 0, RoundingMode.FLOOR).intValueExact();
        return new PassageLimits(Scoring.INDEL, -mostEdits * Costs.UNIT, shortest, Math.min(width, textLength));
    }
}
