package io.nearmatch.core.distance;

import io.nearmatch.core.cost.Costs;
import java.util.List;

/** Finds a cheapest alignment of a pair whose distance is known. */
public interface Traceback {
    /** The distance must be the true one. The steps stay charged to the job. */
    List<EditStep> align(int[] text, int[] pattern, Costs costs, long distance);
}
