package io.nearmatch.core.distance.unit;

import io.nearmatch.core.Work;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.Comparer;
import io.nearmatch.core.distance.DistanceEngine;
import io.nearmatch.core.distance.DistanceJob;

/** Unit-cost distances by {@link Wavefronts} alone: O(length + distance²) time, unless the strings are repetitive. */
public final class Wavefront implements DistanceEngine {
    @Override
    public String name() {
        return "wavefront";
    }

    @Override
    public String description() {
        return "Follows each diagonal as far as each number of edits reaches, so it is fast on strings that are nearly equal. Serves levenshtein, indel and osa without costs, at any length.";
    }

    @Override
    public boolean measures(DistanceJob job) {
        return job.countsEdits() && job.model().kind().hasUnitGaps();
    }

    @Override
    public boolean fillsTable() {
        return false;
    }

    @Override
    public Comparer open(CellStats stats, Work work) {
        return new UnitComparer(Widening.Method.WAVEFRONTS, work);
    }
}
