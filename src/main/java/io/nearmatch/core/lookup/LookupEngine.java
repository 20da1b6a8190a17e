package io.nearmatch.core.lookup;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.list.Dictionary;
import java.util.List;

/** A lookup engine for the metrics that count edits. */
public interface LookupEngine extends Engine<LookupJob> {
    String TASK = "lookup";

    @Override
    default boolean supports(LookupJob job) {
        return job.measure() instanceof CostModel;
    }

    /** Builds whatever the engine keeps between one job's patterns. */
    default void prepare(Dictionary dictionary, Work work) {}

    /** Builds all that it might otherwise build on the way, so that several workers can use the dictionary at once. */
    default void prepareToShare(Dictionary dictionary, Work work) {
        prepare(dictionary, work);
    }

    /** Has every entry that may be among the nearest examined or offered, once. */
    void find(Dictionary dictionary, Nearest nearest, Work work);

    /** The same for several patterns under one metric, which had best be of like length. */
    default void findAll(Dictionary dictionary, List<Nearest> patterns, Work work) {
        for (Nearest nearest : patterns) {
            try (Work.Scope scratch = work.scope()) {
                find(dictionary, nearest, scratch);
            }
        }
    }
}
