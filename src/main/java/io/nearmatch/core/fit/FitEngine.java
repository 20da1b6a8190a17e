package io.nearmatch.core.fit;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostOverrides;
import io.nearmatch.core.cost.Metric;

public interface FitEngine extends Engine<FitJob> {
    String TASK = "costs/fit";

    /** What the fitted costs override. */
    Metric BASE = Metric.LEVENSHTEIN;

    /** The same pairs give the same costs, in whatever order they come. */
    CostOverrides fit(FitJob job, Work work);
}
