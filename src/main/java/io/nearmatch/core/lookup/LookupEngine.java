package io.nearmatch.core.lookup;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.list.Dictionary;

/** A lookup engine for the metrics that count edits. */
public interface LookupEngine extends Engine<LookupJob> {
    String TASK = "lookup";

    @Override
    default boolean supports(LookupJob job) {
        return job.measure() instanceof CostModel;
    }

    /** Builds whatever the engine keeps between one job's patterns. */
    default void prepare(Dictionary dictionary, Work work) {}

    /** Has every entry that may be among the nearest examined or offered, once. */
    void find(Dictionary dictionary, Nearest nearest, Work work);
}
