package io.nearmatch.core.clusters;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Work;

public interface ClusterEngine extends Engine<ClusterJob> {
    String TASK = "clusters";

    /** Joins the job's distinct entries, by their places, until every two that are linked are in one cluster. */
    void link(ClusterJob job, Forest forest, Work work);
}
