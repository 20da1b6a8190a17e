package io.nearmatch.core.distance.table;

import io.nearmatch.core.Work;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.Comparer;
import io.nearmatch.core.distance.DistanceEngine;
import io.nearmatch.core.distance.DistanceJob;
import io.nearmatch.core.distance.DistanceTimings;
import io.nearmatch.core.distance.unit.UnitGuide;

/** {@link DiagonalBand} with the shortcuts that would change its counts: see {@link UnitGuide}. */
public final class GuidedBand implements DistanceEngine {

    @Override
    public String name() {
        return "guided-band";
    }

    @Override
    public String description() {
        return "As diagonal-band, but sizes a long pair's band from a unit-cost alignment, and keeps to the main diagonal if there are no gaps. Serves every edit metric.";
    }

    @Override
    public boolean measures(DistanceJob job) {
        return job.countsEdits();
    }

    @Override
    public double estimate(DistanceJob job) {
        boolean differs = job.longest() > BandComparer.SHORT
                || BandComparer.pairsOff(job.model().forPattern(1));
        return differs
                ? DistanceTimings.GUIDED_BAND_SHARE * DistanceTimings.DIAGONAL_BAND_PAIR
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public Comparer open(CellStats stats, Work work) {
        return new BandComparer(new UnitGuide(work), stats, null, work);
    }
}
