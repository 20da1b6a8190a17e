package io.nearmatch.task.options;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.json.schema.Doc;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** How far apart a match may be. */
public record BoundOptions(
        @Doc("The largest distance wanted, inclusive. By default 0 in search, and unbounded elsewhere.") @Nullable
        BigDecimal maxDistance,

        @Doc("Instead of maxDistance: the bound as a share of the pattern's length.") @Nullable
        BigDecimal maxErrorRate) {

    public Bound orElse(Bound otherwise) {
        if (maxDistance != null && maxErrorRate != null) {
            throw Refusal.invalid("maxDistance and maxErrorRate: both set the bound. Send only one.");
        }
        if (maxDistance != null) {
            return Bound.distance(notNegative("maxDistance", maxDistance));
        }
        return maxErrorRate != null ? Bound.errorRate(notNegative("maxErrorRate", maxErrorRate)) : otherwise;
    }

    public static BigDecimal notNegative(String field, BigDecimal bound) {
        if (bound.signum() < 0) {
            throw Refusal.invalid(field + ": it is negative. Send 0 or more.");
        }
        return bound;
    }
}
