package io.nearmatch.core.search;

import java.util.Comparator;

/** A candidate in folded positions, counted over all records. {@code misfit} is how far its length is from the pattern's. */
record Hit(long distance, int misfit, int start, int end, boolean minusStrand) {
    /** The contract's rank. Positions run through the records in order, so the record ranks before the start. */
    static final Comparator<Hit> RANK = (a, b) -> {
        if (a.distance != b.distance) {
            return Long.compare(a.distance, b.distance);
        }
        if (a.misfit != b.misfit) {
            return Integer.compare(a.misfit, b.misfit);
        }
        return a.start != b.start ? Integer.compare(a.start, b.start) : compareEnds(a, b);
    };

    static final Comparator<Hit> LISTING = Hit::compareEnds;

    private static int compareEnds(Hit a, Hit b) {
        return a.end != b.end ? Integer.compare(a.end, b.end) : Boolean.compare(a.minusStrand, b.minusStrand);
    }
}
