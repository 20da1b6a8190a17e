package io.nearmatch.core.cost;

import java.math.BigDecimal;

/** Exact numbers on their way out. */
public final class Thousandths {
    private Thousandths() {}

    /** 3460 gives 3.46, and 4000 gives 4. */
    public static BigDecimal toDecimal(long thousandths) {
        long digits = thousandths;
        int scale = 3;
        while (scale > 0 && digits % 10 == 0) {
            digits /= 10;
            scale--;
        }
        return BigDecimal.valueOf(digits, scale);
    }

    /** A ratio of non-negative numbers, rounded half-up to four decimals in integer arithmetic. */
    public static double ratio(long numerator, long denominator) {
        long tenThousandths = (20_000 * numerator + denominator) / (2 * denominator);
        return tenThousandths / 10_000.0;
    }
}
