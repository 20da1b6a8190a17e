package io.nearmatch.core.distance;

import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Measure;

/**
 * What decides between distance engines. {@code longest} is the length of the longest string as sent, and {@code traced}
 * says that the caller wants the table.
 */
public record DistanceJob(Measure measure, int pairs, int longest, Bound bound, boolean traced) {
    public DistanceJob(Measure measure, int pairs, int longest, Bound bound) {
        this(measure, pairs, longest, bound, false);
    }

    public boolean countsEdits() {
        return measure instanceof CostModel;
    }

    /** For a job that counts edits. */
    public CostModel model() {
        return (CostModel) measure;
    }

    /** One pair of any length, with no bound. */
    public static DistanceJob any(CostModel model) {
        return new DistanceJob(model, 1, Integer.MAX_VALUE, Bound.NONE);
    }
}
