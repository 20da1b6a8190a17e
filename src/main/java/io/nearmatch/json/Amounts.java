package io.nearmatch.json;

import io.nearmatch.core.Refusal;
import java.math.BigDecimal;

/** Exact numbers on their way in. */
public final class Amounts {
    private Amounts() {}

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
