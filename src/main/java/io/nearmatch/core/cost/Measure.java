package io.nearmatch.core.cost;

import java.math.BigDecimal;

/** What a request's metric stands for: edits, whose distances are in thousandths, or a score, in ten-thousandths. */
public sealed interface Measure permits CostModel, Score {
    /** A built-in name or a data file's, so safe as a meter's label. */
    String metricName();

    /** A distance as callers see it. */
    BigDecimal decimal(long distance);

    /** From 0 to 1, in four decimals. */
    double similarity(long distance, int textLength, int patternLength);
}
