package io.nearmatch.core.lookup;

import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Costs;

/** A dictionary, and how many patterns will share the cost of indexing it. */
public record LookupJob(Dictionary dictionary, int patterns, Bound bound) {
    private static final int USUAL_LENGTH = 8;

    /** Whether the bound rules out nearly every entry from the start. */
    boolean isTight() {
        return bound.forPattern(USUAL_LENGTH) < 3 * Costs.UNIT;
    }
}
