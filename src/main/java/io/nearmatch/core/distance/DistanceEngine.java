package io.nearmatch.core.distance;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Work;

public interface DistanceEngine extends Engine<DistanceJob> {
    String TASK = "distance";

    /** Whether it can find the job's distances. */
    boolean measures(DistanceJob job);

    @Override
    default boolean supports(DistanceJob job) {
        return measures(job) && !job.model().isPartial() && (!job.traced() || this instanceof TracingEngine);
    }

    /** Whether it fills a table, and so counts cells. */
    default boolean fillsTable() {
        return true;
    }

    /** The working state for one job's pairs. */
    Comparer open(CellStats stats, Work work);
}
