package io.nearmatch.task.options;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Measure;
import io.nearmatch.core.cost.Score;
import io.nearmatch.json.Amounts;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.Flat;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The bounds of the routes that compare whole strings, and so have a similarity. */
public record ListBoundOptions(
        @Flat BoundOptions distance,

        @Doc("The least similarity wanted, from 0 to 1, inclusive. Beside maxDistance or maxErrorRate, both hold.")
        @Nullable
        BigDecimal minSimilarity) {

    public boolean isEmpty() {
        return minSimilarity == null && distance.maxDistance() == null && distance.maxErrorRate() == null;
    }

    public Bound resolve(Measure measure) {
        if (measure instanceof Score && distance.maxErrorRate() != null) {
            throw Refusal.invalid("maxErrorRate: " + measure.metricName()
                    + " is a score, and counts no errors. Send minSimilarity instead.");
        }
        Bound bound = distance.orElse(Bound.NONE);
        return minSimilarity == null
                ? bound
                : bound.withSimilarity(Amounts.within("minSimilarity", minSimilarity, 0, 1));
    }
}
