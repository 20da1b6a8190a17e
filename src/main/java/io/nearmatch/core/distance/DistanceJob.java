package io.nearmatch.core.distance;

import io.nearmatch.core.cost.CostModel;

/** What decides between distance engines. Each one adapts to lengths and bounds by itself. */
public record DistanceJob(CostModel model, int pairs) {}
