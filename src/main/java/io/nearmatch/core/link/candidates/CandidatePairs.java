package io.nearmatch.core.link.candidates;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Parallel;
import io.nearmatch.core.Work;
import io.nearmatch.core.link.rows.RowVectors;
import io.nearmatch.core.link.rows.Rows;

/** The pairs in which either row is among the other's nearest. Of two tables, the first row is the left one's. */
public final class CandidatePairs {
    private static final int ROWS_PER_PART = 128;

    /** The usual shares of a job that are over when the rows are read, when they are indexed, and when that is searched. */
    private static final double READ = 0.1;

    private static final double INDEXED = 0.2;
    private static final double FOUND = 0.65;

    private final int[] firsts;
    private final int[] seconds;
    private final float[] cosines;

    public CandidatePairs(RowVectors vectors, int nearest, Work work) {
        Rows rows = vectors.rows();
        work.progress(READ);
        try (Work.Scope scratch = work.scope()) {
            long[] neighbours = scratch.longs((long) rows.size() * nearest);
            try (Work.Scope search = work.scope()) {
                KeyIndex index = new KeyIndex(rows, search);
                Parallel.ranges(
                        rows.size(),
                        ROWS_PER_PART,
                        search,
                        own -> new NeighbourSearch(index, vectors, own),
                        (finder, from, to) -> {
                            for (int row = from; row < to; row++) {
                                finder.find(row, nearest, neighbours, row * nearest);
                            }
                            finder.work().progress(INDEXED + (FOUND - INDEXED) * to / rows.size());
                        });
            }
            int count = dropRepeats(neighbours, nearest, work);
            this.firsts = work.ints(count);
            this.seconds = work.ints(count);
            this.cosines = work.floats(count);
            for (int at = 0, pair = 0; at < neighbours.length; at++) {
                if (neighbours[at] != 0) {
                    firsts[pair] = Math.min(at / nearest, LongList.minor(neighbours[at]));
                    seconds[pair] = Math.max(at / nearest, LongList.minor(neighbours[at]));
                    cosines[pair++] = Float.intBitsToFloat(LongList.major(neighbours[at]));
                }
                work.tick(5);
            }
        }
    }

    /** Clears the later row's entry of a pair that both rows found, and returns the number of entries left. */
    private static int dropRepeats(long[] neighbours, int nearest, Work work) {
        int count = 0;
        for (int at = 0; at < neighbours.length; at++) {
            int row = at / nearest;
            int other = LongList.minor(neighbours[at]);
            if (LongList.major(neighbours[at]) == 0) {
                neighbours[at] = 0;
            } else if (other < row) {
                for (int back = other * nearest; back < (other + 1) * nearest; back++) {
                    if (LongList.minor(neighbours[back]) == row) {
                        neighbours[at] = 0;
                    }
                }
            }
            count += neighbours[at] == 0 ? 0 : 1;
            work.tick(2L * nearest);
        }
        return count;
    }

    public int size() {
        return firsts.length;
    }

    public int first(int pair) {
        return firsts[pair];
    }

    public int second(int pair) {
        return seconds[pair];
    }

    /** That of the rows' vectors. */
    public float cosine(int pair) {
        return cosines[pair];
    }
}
