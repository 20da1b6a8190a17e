package io.nearmatch.core.distance;

import io.nearmatch.core.Work;

/** Wavefronts win up to about one edit in 100 symbols, and blocks beyond. Only a first pass can tell which it is. */
public final class Adaptive implements DistanceEngine {
    @Override
    public String name() {
        return "adaptive";
    }

    @Override
    public String description() {
        return "Widens its bound in passes, each by wavefront or bit-parallel, whichever the edits seen so far make faster. Serves levenshtein, indel and osa without costs, at any length.";
    }

    @Override
    public boolean supports(DistanceJob job) {
        return UnitComparer.serves(job.model().kind());
    }

    @Override
    public double estimate(DistanceJob job) {
        return job.longest() > SingleWord.LONGEST ? 40 : 60;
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
