package io.nearmatch.core.duplicates;

import io.nearmatch.core.Work;
import io.nearmatch.core.semilocal.ScoreMatrix;

/** The first-ranked passage at each end of a {@link Band}, from {@code minLength} on. */
final class ColumnMaxima {
    final int[] starts;
    final long[] scores;

    private final Band band;
    private final ScoreMatrix.ScoreCursor cursor;

    ColumnMaxima(Band band, Work work) {
        this.band = band;
        this.starts = work.ints(band.length + 1L);
        this.scores = work.longs(starts.length);
        this.cursor = band.matrix.cursor();
    }

    /**
     * Fills the ends {@code [firstEnd, lastEnd]} from the starts {@code [firstStart, lastStart]}, which must hold their
     * maxima. The middle end's best start splits the rest in two, so each level of halving takes linear time.
     */
    void fillByHalving(int firstEnd, int lastEnd, int firstStart, int lastStart) {
        if (firstEnd > lastEnd) {
            return;
        }
        int end = (firstEnd + lastEnd) >>> 1;
        int bestStart = firstStart;
        long best = Long.MIN_VALUE;
        int to = Math.min(lastStart, end - band.minLength);
        for (int start = Math.max(firstStart, end - band.maxLength); start <= to; start++) {
            long score = cursor.score(start, end);
            if (score > best) {
                best = score;
                bestStart = start;
            }
        }
        starts[end] = bestStart;
        scores[end] = best;
        fillByHalving(firstEnd, end - 1, firstStart, bestStart);
        fillByHalving(end + 1, lastEnd, bestStart, lastStart);
    }

    Passage at(int end) {
        return band.passage(starts[end], end, scores[end]);
    }

    /** Whether the first end's passage ranks before the second's. */
    boolean ranksBefore(int first, int second) {
        if (scores[first] != scores[second]) {
            return scores[first] > scores[second];
        }
        int longer = (first - starts[first]) - (second - starts[second]);
        return longer != 0 ? longer > 0 : first < second;
    }
}
