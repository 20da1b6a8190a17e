package io.nearmatch.core.search.rank;

import org.jspecify.annotations.Nullable;

/** Works out the candidate that ends at a position, once its rank matters. */
public interface Resolver {
    /** Null if there is none after all. Its distance is at least the one that was reported for this end. */
    @Nullable
    Hit find(int end, long reported);

    /** Whether every reported end has a candidate at just the reported distance. */
    default boolean confirmsAll() {
        return true;
    }

    /** A quick test; false means that there is no candidate. */
    default boolean mayEndAt(int end) {
        return true;
    }
}
