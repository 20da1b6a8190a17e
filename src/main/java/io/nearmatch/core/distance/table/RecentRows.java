package io.nearmatch.core.distance.table;

import io.nearmatch.core.Work;

/** The three latest rows or diagonals of a table, which is all that any cell depends on. */
final class RecentRows {
    private final Work work;
    long[] current = new long[0];
    long[] previous = current;
    long[] earlier = current;

    RecentRows(Work work) {
        this.work = work;
    }

    /** Leaves whatever an earlier table wrote. */
    void ensureWidth(int width) {
        if (current.length < width) {
            work.release(3L * Long.BYTES * current.length);
            current = work.longs(width + 16L);
            previous = work.longs(width + 16L);
            earlier = work.longs(width + 16L);
        }
    }

    void advance() {
        long[] oldest = earlier;
        earlier = previous;
        previous = current;
        current = oldest;
    }
}
