package io.nearmatch.core.distance.unit;

import io.nearmatch.core.Work;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.Comparer;
import io.nearmatch.core.distance.DistanceEngine;
import io.nearmatch.core.distance.DistanceJob;
import io.nearmatch.core.distance.DistanceTimings;

/** Unit-cost distances in passes that widen. The three engines differ only in what runs a pass. */
public final class UnitEngine implements DistanceEngine {
    /** 64 cells to a machine word (Myers, 1999; Hyyrö, 2003 and 2004). */
    public static final UnitEngine BIT_PARALLEL =
            new UnitEngine("bit-parallel", Widening.Method.BLOCKS, "Computes 64 cells at once, in a band.");

    /** O(length + distance²) time, unless the strings are repetitive. */
    public static final UnitEngine WAVEFRONT = new UnitEngine(
            "wavefront",
            Widening.Method.WAVEFRONTS,
            "Follows each diagonal as far as each number of edits reaches, so it is fast on strings that are nearly equal.");

    /** Wavefronts win up to about one edit in 50 to 200 symbols, and blocks beyond. Only a first pass can tell which. */
    public static final UnitEngine ADAPTIVE = new UnitEngine(
            "adaptive",
            Widening.Method.CHEAPER,
            "Widens its bound in passes, each by wavefront or bit-parallel, whichever the edits seen so far make faster.");

    private final String name;
    private final Widening.Method method;
    private final String summary;

    private UnitEngine(String name, Widening.Method method, String summary) {
        this.name = name;
        this.method = method;
        this.summary = summary;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String description() {
        return summary + " Serves levenshtein, indel and osa without costs, at any length.";
    }

    @Override
    public boolean measures(DistanceJob job) {
        return job.countsEdits() && job.model().kind().hasUnitGaps();
    }

    @Override
    public double estimate(DistanceJob job) {
        return switch (method) {
            case BLOCKS -> DistanceTimings.BIT_PARALLEL_PAIR;
            case WAVEFRONTS -> Double.POSITIVE_INFINITY;
            // On shorter pairs it would run nothing but blocks.
            case CHEAPER -> job.longest() > Widening.SHORT ? adaptiveNanos(job) : Double.POSITIVE_INFINITY;
        };
    }

    static double adaptiveNanos(DistanceJob job) {
        return (job.longest() > Widening.SHORT ? DistanceTimings.ADAPTIVE_SHARE : 1)
                * DistanceTimings.BIT_PARALLEL_PAIR;
    }

    @Override
    public boolean fillsTable() {
        return false;
    }

    @Override
    public Comparer open(CellStats stats, Work work) {
        return new UnitComparer(method, work);
    }
}
