package io.nearmatch.json;

import io.nearmatch.core.Refusal;
import java.math.BigDecimal;
import java.util.function.Supplier;

/** Exact numbers on their way in. */
public final class Amounts {
    private static final int LARGEST_SCALE = 400;

    private Amounts() {}

    /** Arithmetic on a number such as 1e999999999 would never end. */
    static BigDecimal ordinary(Supplier<BigDecimal> parser) {
        try {
            BigDecimal number = parser.get();
            if (Math.abs((long) number.scale()) <= LARGEST_SCALE) {
                return number;
            }
        } catch (NumberFormatException overflow) {
            // It is refused like any other large exponent.
        }
        throw Refusal.invalid("the number's exponent is out of range. Send an ordinary decimal.");
    }

    /** As in JSON Schema, 10.0 and 1e3 are whole numbers. The result is an Integer or a Long, as the shape says. */
    static Object whole(BigDecimal number, Shape shape) {
        if (number.stripTrailingZeros().scale() > 0) {
            throw shape.mismatch("a number with a fraction");
        }
        long most = shape == Shape.Scalar.INTEGER ? Integer.MAX_VALUE : Long.MAX_VALUE;
        if (number.abs().compareTo(BigDecimal.valueOf(most)) > 0) {
            throw Refusal.invalid("the number is out of range. Send one between ±" + most + ".");
        }
        return shape == Shape.Scalar.INTEGER ? (Object) number.intValue() : (Object) number.longValue();
    }

    public static BigDecimal within(String field, BigDecimal amount, long least, long most) {
        if (amount.compareTo(BigDecimal.valueOf(least)) < 0 || amount.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw Refusal.outOfRange(field, least, most);
        }
        return amount;
    }

    /** The limits are whole units. A fourth decimal is refused, not rounded. */
    public static long thousandths(String field, BigDecimal amount, long least, long most) {
        if (within(field, amount, least, most).stripTrailingZeros().scale() > 3) {
            throw Refusal.invalid(field + ": it has more than three decimals. Round it to three.");
        }
        return amount.movePointRight(3).longValueExact();
    }
}
