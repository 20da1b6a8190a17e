package io.nearmatch.core.cost;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The largest distance wanted, fixed or in proportion to the pattern's length, and the least similarity. Inclusive. */
public final class Bound {
    /** Above every real distance and below {@link Costs#NEVER}, so {@code distance <= bound} is the only test needed. */
    public static final long UNBOUNDED = Costs.NEVER / 4;

    public static final Bound NONE = of(UNBOUNDED);

    private static final BigDecimal LARGEST = BigDecimal.valueOf(UNBOUNDED - 1, 3);
    private static final BigDecimal SMALLEST = BigDecimal.valueOf(1, 3);

    private static final int SHORT_PATTERN = 128;

    private final long fixed;
    private final @Nullable BigDecimal rate;
    private final int leastSimilarity;

    /** A rate's bound for each short length, plus one so that zero means "not yet". A race is harmless. */
    private final long[] remembered;

    private Bound(long fixed, @Nullable BigDecimal rate, int leastSimilarity) {
        this.fixed = fixed;
        this.leastSimilarity = leastSimilarity;
        this.rate = rate;
        this.remembered = new long[rate == null ? 0 : SHORT_PATTERN];
    }

    public static Bound of(long thousandths) {
        return new Bound(thousandths, null, 0);
    }

    public static Bound distance(BigDecimal maxDistance) {
        return of(roundDown(maxDistance));
    }

    public static Bound errorRate(BigDecimal maxErrorRate) {
        return new Bound(0, maxErrorRate.min(LARGEST), 0);
    }

    /** This bound, and a least similarity from 0 to 1 as well. */
    public Bound withSimilarity(BigDecimal least) {
        return new Bound(
                fixed,
                rate,
                least.movePointRight(4).setScale(0, RoundingMode.CEILING).intValueExact());
    }

    /** In ten-thousandths. */
    public int leastSimilarity() {
        return leastSimilarity;
    }

    /** The largest distance whose similarity rounds to at least this many ten-thousandths. */
    public static long distanceAt(int similarity, int fullLength) {
        if (similarity <= 0) {
            return UNBOUNDED;
        }
        long halves = 2L * (Score.WHOLE - similarity) + 1;
        return Math.floorDiv(Math.max(1, fullLength) * Costs.UNIT * halves, 2L * Score.WHOLE);
    }

    /** In thousandths, with the least similarity counted in. */
    public long forPair(CostModel model, int textLength, int patternLength) {
        long most = forPattern(patternLength);
        return leastSimilarity == 0
                ? most
                : Math.min(most, distanceAt(leastSimilarity, model.fullLength(textLength, patternLength)));
    }

    /** The same for a {@link Score}, in ten-thousandths. A rate has no meaning there. */
    public long forScore() {
        return Math.min(Math.min(fixed, Costs.UNIT) * (Score.WHOLE / Costs.UNIT), Score.WHOLE - leastSimilarity);
    }

    /** In thousandths, whatever the similarity. */
    public long forPattern(int patternLength) {
        if (rate == null) {
            return fixed;
        }
        return patternLength < SHORT_PATTERN ? forShortPattern(rate, patternLength) : times(rate, patternLength);
    }

    /** For a piece of a pattern: its share of the pattern's bound, which must be finite. */
    public long forPiece(int pieceLength, int patternLength) {
        return rate != null
                ? forPattern(pieceLength)
                : fixed / patternLength * pieceLength + fixed % patternLength * pieceLength / patternLength;
    }

    private long forShortPattern(BigDecimal rate, int length) {
        if (remembered[length] == 0) {
            remembered[length] = times(rate, length) + 1;
        }
        return remembered[length] - 1;
    }

    private static long times(BigDecimal rate, int length) {
        return roundDown(rate.multiply(BigDecimal.valueOf(length)));
    }

    /** Compares first, because rescaling a number such as 1e999999999 would never end. */
    private static long roundDown(BigDecimal bound) {
        if (bound.compareTo(SMALLEST) < 0) {
            return 0;
        }
        return bound.min(LARGEST)
                .setScale(3, RoundingMode.FLOOR)
                .unscaledValue()
                .longValueExact();
    }
}
