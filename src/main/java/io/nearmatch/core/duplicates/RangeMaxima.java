package io.nearmatch.core.duplicates;

import io.nearmatch.core.Work;

/**
 * The first-ranked passage inside any gap between the passages taken so far: a tournament over column maxima.
 *
 * <p>A gap is a square submatrix on the diagonal. Taking a passage spoils only the columns just after it whose best
 * start it covers, and those are worked out again from the gap's own rows.
 */
final class RangeMaxima {
    private static final int NONE = 0;

    private final Band band;
    private final ColumnMaxima columns;
    private final Work work;

    /** Node i holds the better end of nodes 2i and 2i + 1; the ends themselves are the nodes from its length on. */
    private final int[] winners;

    RangeMaxima(Band band, ColumnMaxima columns, Work work) {
        this.band = band;
        this.columns = columns;
        this.work = work;
        this.winners = work.ints(band.length + 1L);
        replay(0, band.length);
    }

    /** The end of the first-ranked passage in a gap at least {@code minLength} long. */
    int bestEndIn(int from, int to) {
        int best = NONE;
        for (int low = from + band.minLength + winners.length, high = to + 1 + winners.length;
                low < high;
                low /= 2, high /= 2) {
            best = low % 2 == 1 ? better(best, winner(low++)) : best;
            best = high % 2 == 1 ? better(best, winner(--high)) : best;
        }
        work.tick(200);
        return best;
    }

    /** Rules out the starts before a new gap, for the ends in it. */
    void openGap(int from, int to) {
        int firstEnd = from + band.minLength;
        int lastEnd = firstEnd - 1;
        while (lastEnd < to && columns.starts[lastEnd + 1] < from) {
            lastEnd++;
        }
        if (lastEnd >= firstEnd) {
            columns.fillByHalving(firstEnd, lastEnd, from, lastEnd);
            replay(firstEnd, lastEnd);
        }
    }

    private void replay(int firstEnd, int lastEnd) {
        for (int low = (firstEnd + winners.length) / 2, high = (lastEnd + winners.length) / 2;
                high > 0;
                low /= 2, high /= 2) {
            for (int node = high; node >= Math.max(1, low); node--) {
                winners[node] = better(winner(2 * node), winner(2 * node + 1));
                work.tick(5);
            }
        }
    }

    private int winner(int node) {
        return node >= winners.length ? node - winners.length : winners[node];
    }

    private int better(int first, int second) {
        return second < band.minLength || first >= band.minLength && columns.ranksBefore(first, second)
                ? first
                : second;
    }
}
