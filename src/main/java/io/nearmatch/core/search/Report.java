package io.nearmatch.core.search;

/** Which candidates a search returns. */
public enum Report {
    DISJOINT,
    ALL,
    BEST
}
