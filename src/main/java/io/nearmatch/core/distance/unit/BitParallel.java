package io.nearmatch.core.distance.unit;

import io.nearmatch.core.Work;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.Comparer;
import io.nearmatch.core.distance.DistanceEngine;
import io.nearmatch.core.distance.DistanceJob;

/** Unit-cost distances, 64 cells to a machine word (Myers, 1999; Hyyrö, 2003 and 2004). */
public final class BitParallel implements DistanceEngine {
    /**
     * A pair of 8 letters in AutoGrid's levenshtein rows. Distance estimates only rank the engines, so each is the time
     * for such a pair, whatever the job's size.
     */
    static final double WORD_PAIR_NANOS = 100;

    @Override
    public String name() {
        return "bit-parallel";
    }

    @Override
    public String description() {
        return "Computes 64 cells at once, in a band. Serves levenshtein, indel and osa without costs, at any length.";
    }

    @Override
    public boolean measures(DistanceJob job) {
        return job.countsEdits() && job.model().kind().hasUnitGaps();
    }

    @Override
    public double estimate(DistanceJob job) {
        return WORD_PAIR_NANOS;
    }

    @Override
    public boolean fillsTable() {
        return false;
    }

    @Override
    public Comparer open(CellStats stats, Work work) {
        return new UnitComparer(Widening.Method.BLOCKS, work);
    }
}
