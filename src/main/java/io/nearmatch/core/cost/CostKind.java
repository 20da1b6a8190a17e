package io.nearmatch.core.cost;

/** The unit-cost metrics, which have algorithms of their own, and everything else. */
public enum CostKind {
    LEVENSHTEIN,
    HAMMING,
    INDEL,
    OSA,
    WEIGHTED
}
