package io.nearmatch.web.options;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.json.CostsJson;
import io.nearmatch.runtime.Catalog;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The fields that distance, search and lookup share. */
public interface EditRequest extends FoldedRequest {
    @Schema(
            description =
                    "levenshtein (the default), hamming, indel, osa, keyboard, shape, typo, or a named metric from the data folder.")
    @Nullable
    String metric();

    @Nullable
    CostsJson costs();

    @Schema(description = "The largest distance wanted, inclusive. By default 0 in search, and unbounded elsewhere.")
    @Nullable
    BigDecimal maxDistance();

    @Schema(description = "Instead of maxDistance: the bound as a share of the pattern's length.")
    @Nullable
    BigDecimal maxErrorRate();

    @Schema(description = "Whether each match lists the steps of a cheapest alignment.")
    @Nullable
    Boolean alignment();

    default boolean wantsAlignment() {
        return Boolean.TRUE.equals(alignment());
    }

    default CostModel model(Catalog catalog, Work work) {
        return catalog.metric(metric()).model(CostsJson.overrides(costs()), folding(), work);
    }

    default Bound boundOr(Bound otherwise) {
        BigDecimal distance = maxDistance();
        BigDecimal rate = maxErrorRate();
        if (distance != null && rate != null) {
            throw Refusal.invalid("maxDistance and maxErrorRate: both set the bound. Send only one.");
        }
        if (distance != null) {
            return Bound.distance(notNegative("maxDistance", distance));
        }
        return rate != null ? Bound.errorRate(notNegative("maxErrorRate", rate)) : otherwise;
    }

    private static BigDecimal notNegative(String field, BigDecimal bound) {
        if (bound.signum() < 0) {
            throw Refusal.invalid(field + ": it is negative. Send 0 or more.");
        }
        return bound;
    }
}
