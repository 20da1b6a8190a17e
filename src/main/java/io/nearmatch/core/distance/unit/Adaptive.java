package io.nearmatch.core.distance.unit;

import io.nearmatch.core.Work;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.Comparer;
import io.nearmatch.core.distance.DistanceEngine;
import io.nearmatch.core.distance.DistanceJob;

/** Wavefronts win up to about one edit in 50 to 200 symbols, and blocks beyond. Only a first pass can tell which it is. */
public final class Adaptive implements DistanceEngine {
    /** Of bit-parallel's time, on pairs of 1,000 to 100,000 bases with 0.1% to 1% of edits: a quarter to the whole. */
    private static final double SHARE_ON_LONG_PAIRS = 0.7;

    @Override
    public String name() {
        return "adaptive";
    }

    @Override
    public String description() {
        return "Widens its bound in passes, each by wavefront or bit-parallel, whichever the edits seen so far make faster. Serves levenshtein, indel and osa without costs, at any length.";
    }

    @Override
    public boolean measures(DistanceJob job) {
        return job.countsEdits() && job.model().kind().hasUnitGaps();
    }

    @Override
    public double estimate(DistanceJob job) {
        // On shorter pairs it would run nothing but bit-parallel.
        return job.longest() > Widening.SHORT ? nanos(job) : Double.POSITIVE_INFINITY;
    }

    static double nanos(DistanceJob job) {
        return (job.longest() > Widening.SHORT ? SHARE_ON_LONG_PAIRS : 1) * BitParallel.WORD_PAIR_NANOS;
    }

    @Override
    public boolean fillsTable() {
        return false;
    }

    @Override
    public Comparer open(CellStats stats, Work work) {
        return new UnitComparer(Widening.Method.CHEAPER, work);
    }
}
