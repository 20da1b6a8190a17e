package io.nearmatch.core.cost;

/** The unit-cost metrics, which have algorithms of their own, and everything else. */
public enum CostKind {
    LEVENSHTEIN,
    HAMMING,
    INDEL,
    OSA,
    WEIGHTED;

    /** Gaps are allowed and every edit costs the same, as bit vectors and wavefronts need. */
    public boolean hasUnitGaps() {
        return this == LEVENSHTEIN || this == INDEL || this == OSA;
    }
}
