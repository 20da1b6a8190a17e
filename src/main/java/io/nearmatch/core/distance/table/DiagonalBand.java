package io.nearmatch.core.distance.table;

import io.nearmatch.core.Work;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.CellTrace;
import io.nearmatch.core.distance.Comparer;
import io.nearmatch.core.distance.DistanceJob;
import io.nearmatch.core.distance.DistanceTimings;
import io.nearmatch.core.distance.TracingEngine;
import org.jspecify.annotations.Nullable;

/** Prunes on both sides of the diagonal. Long strings try narrow bands first, so time is O(length × distance). */
public final class DiagonalBand implements TracingEngine {

    @Override
    public String name() {
        return "diagonal-band";
    }

    @Override
    public String description() {
        return "Prunes on both sides of the diagonal, counting the gaps that the lengths force. Serves every edit metric.";
    }

    @Override
    public boolean measures(DistanceJob job) {
        return job.countsEdits();
    }

    @Override
    public double estimate(DistanceJob job) {
        return DistanceTimings.DIAGONAL_BAND_PAIR;
    }

    @Override
    public Comparer open(CellStats stats, @Nullable CellTrace trace, Work work) {
        return new BandComparer(null, stats, trace, work);
    }
}
