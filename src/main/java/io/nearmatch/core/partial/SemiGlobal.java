package io.nearmatch.core.partial;

import io.nearmatch.core.Work;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.Comparer;
import io.nearmatch.core.distance.DistanceEngine;
import io.nearmatch.core.distance.DistanceJob;

/** {@link PartialComparer} as a distance engine. */
public final class SemiGlobal implements DistanceEngine {
    @Override
    public String name() {
        return "semi-global";
    }

    @Override
    public String description() {
        return "Fills a table in which the rest of the text is free, 64 cells at once under levenshtein and osa."
                + " Serves a match of prefix or part, under every edit metric.";
    }

    @Override
    public boolean measures(DistanceJob job) {
        return job.countsEdits();
    }

    @Override
    public boolean supports(DistanceJob job) {
        return measures(job) && job.model().isPartial();
    }

    @Override
    public boolean fillsTable() {
        return false;
    }

    @Override
    public Comparer open(CellStats stats, Work work) {
        return new PartialComparer(work);
    }
}
