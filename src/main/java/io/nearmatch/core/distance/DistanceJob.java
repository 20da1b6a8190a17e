package io.nearmatch.core.distance;

import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;

/** What decides between distance engines. {@code longest} is the length of the longest string as sent. */
public record DistanceJob(CostModel model, int pairs, int longest, Bound bound) {
    /** One pair of any length, with no bound. */
    public static DistanceJob any(CostModel model) {
        return new DistanceJob(model, 1, Integer.MAX_VALUE, Bound.NONE);
    }
}
