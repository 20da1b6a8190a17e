package io.nearmatch.core.link.candidates;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Parallel;
import io.nearmatch.core.Work;
import io.nearmatch.core.link.rows.RowVectors;
import io.nearmatch.core.link.rows.Rows;

/**
 * The pairs in which either row is among the other's nearest. Of two tables, the first row is the left one's.
 *
 * <p>Large tables are searched less widely: of two, only the left rows look for neighbours, and many rows keep half as many.
 */
public final class CandidatePairs {
    private static final int ROWS_PER_PART = 128;
    private static final int MANY_ROWS = 20_000;

    /** The rows that search share this many entries of the index, so that small tables are searched nearly in full. */
    private static final int TABLE_BUDGET = 30_000_000;

    private static final int SHORTLIST = 40;

    /** The usual shares of a job that are over when the rows are read, when they are indexed, and when that is searched. */
    private static final double READ = 0.1;

    private static final double INDEXED = 0.2;
    private static final double FOUND = 0.65;

    private final boolean leftOnly;
    private final int[] firsts;
    private final int[] seconds;
    private final float[] cosines;

    public CandidatePairs(RowVectors vectors, int mostNearest, Work work) {
        Rows rows = vectors.rows();
        this.leftOnly = rows.size() > MANY_ROWS;
        int searchers = Math.max(1, leftOnly ? rows.lefts() : rows.size());
        int thrift = searchers > MANY_ROWS ? 2 : 1;
        int nearest = mostNearest / thrift;
        work.progress(READ);
        try (Work.Scope scratch = work.scope()) {
            long[] neighbours = scratch.longs((long) rows.size() * nearest);
            try (Work.Scope search = work.scope()) {
                KeyIndex index = new KeyIndex(rows, search);
                Parallel.ranges(
                        rows.size(),
                        ROWS_PER_PART,
                        search,
                        own -> new NeighbourSearch(index, vectors, TABLE_BUDGET / searchers, SHORTLIST / thrift, own),
                        (finder, from, to) -> {
                            for (int row = from; row < to; row++) {
                                if (!(leftOnly && rows.isRight(row))) {
                                    finder.find(row, nearest, neighbours, row * nearest);
                                }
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

    /** Whether a right row's pairs are only those that left rows found, which need not be its nearest. */
    public boolean isLeftOnly() {
        return leftOnly;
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
