package io.nearmatch.core.distance.jaro;

import io.nearmatch.core.cost.Score;
import io.nearmatch.core.distance.DistanceJob;
import io.nearmatch.core.distance.PairScorer;

/** A distance engine for {@code jaro-winkler}. */
public interface JaroEngine extends PairScorer {
    @Override
    default boolean supports(DistanceJob job) {
        return job.measure() == Score.JARO_WINKLER;
    }
}
