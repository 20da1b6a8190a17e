package io.nearmatch.core.distance;

import java.util.List;

/** A cheapest alignment, and its price in thousandths. */
public record Alignment(long distance, List<EditStep> steps) {}
