package io.nearmatch.core.distance;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Work;

public interface DistanceEngine extends Engine<DistanceJob> {
    String TASK = "distance";

    /** Whether it fills a table, and so counts cells. */
    default boolean fillsTable() {
        return true;
    }

    /** The working state for one job's pairs. */
    Comparer open(CellStats stats, Work work);
}
