package io.nearmatch.core.cost;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The largest distance wanted, inclusive: fixed, or in proportion to the pattern's length. */
public final class Bound {
    /** Above every real distance and below {@link Costs#NEVER}, so {@code distance <= bound} is the only test needed. */
    public static final long UNBOUNDED = Costs.NEVER / 4;

    public static final Bound NONE = of(UNBOUNDED);

    private static final BigDecimal LARGEST = BigDecimal.valueOf(UNBOUNDED - 1, 3);
    private static final BigDecimal SMALLEST = BigDecimal.valueOf(1, 3);

    private static final int SHORT_PATTERN = 128;

    private final long fixed;
    private final @Nullable BigDecimal rate;

    /** A rate's bound for each short length, plus one so that zero means "not yet". It belongs to one job. */
    private final long[] remembered;

    private Bound(long fixed, @Nullable BigDecimal rate) {
        this.fixed = fixed;
        this.rate = rate;
        this.remembered = new long[rate == null ? 0 : SHORT_PATTERN];
    }

    public static Bound of(long thousandths) {
        return new Bound(thousandths, null);
    }

    public static Bound distance(BigDecimal maxDistance) {
        return of(roundDown(maxDistance));
    }

    public static Bound errorRate(BigDecimal maxErrorRate) {
        return new Bound(0, maxErrorRate.min(LARGEST));
    }

    /** In thousandths. */
    public long forPattern(int patternLength) {
        if (rate == null) {
            return fixed;
        }
        return patternLength < SHORT_PATTERN ? forShortPattern(rate, patternLength) : times(rate, patternLength);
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
