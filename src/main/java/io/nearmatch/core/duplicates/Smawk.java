package io.nearmatch.core.duplicates;

import io.nearmatch.core.Leaderboard;
import io.nearmatch.core.TakenSpans;
import io.nearmatch.core.Work;
import io.nearmatch.core.semilocal.ScoreMatrix;
import java.util.Arrays;
import java.util.PriorityQueue;

/** Algorithm 4.3: one passage for each end, by SMAWK (Aggarwal and others, 1987), taken in rank order. */
public final class Smawk extends PassageSearch {
    private static final int BYTES_PER_PASSAGE = 48;

    /** Below every score, and lower still the further a length is from the band, which keeps maxima monotone. */
    private static final long OUTSIDE = Long.MIN_VALUE / 2;

    @Override
    public String name() {
        return "smawk";
    }

    @Override
    public String description() {
        return "Like greedy, but only the best passage at each end competes. Serves every request.";
    }

    @Override
    ColumnMaxima columnMaxima(Band band, Work work) {
        ColumnMaxima columns = new ColumnMaxima(band, work);
        try (Work.Scope scratch = work.scope()) {
            int[] starts = scratch.ints(band.length - band.minLength + 1L);
            Arrays.setAll(starts, start -> start);
            new Solver(band, columns, scratch).solve(starts, starts.length, band.minLength, 1, starts.length);
        }
        return columns;
    }

    @Override
    void choose(Band band, ColumnMaxima columns, long minScore, Leaderboard<Passage> board, Work work) {
        PriorityQueue<Passage> ranked = new PriorityQueue<>(Passage.RANK);
        for (int end = band.minLength; end <= band.length; end++) {
            if (columns.scores[end] >= minScore) {
                work.reserve(BYTES_PER_PASSAGE);
                ranked.add(columns.at(end));
            }
            work.tick(20);
        }
        TakenSpans taken = new TakenSpans(work);
        while (!ranked.isEmpty()) {
            Passage passage = ranked.remove();
            if (!taken.overlap(passage.start(), passage.end())) {
                if (!board.offer(passage)) {
                    break;
                }
                taken.add(passage.start(), passage.end());
            }
            work.tick(250);
        }
    }

    private static final class Solver {
        private final Band band;
        private final ColumnMaxima columns;
        private final ScoreMatrix.ScoreCursor cursor;
        private final long[] keptScores;
        private final Work work;

        Solver(Band band, ColumnMaxima columns, Work work) {
            this.band = band;
            this.columns = columns;
            this.cursor = band.matrix.cursor();
            this.keptScores = work.longs(band.length + 1L);
            this.work = work;
        }

        /** Solves {@code count} ends, {@code stride} apart, whose maxima are among the given starts. */
        void solve(int[] starts, int startCount, int firstEnd, int stride, int count) {
            if (count == 0) {
                return;
            }
            int[] kept = work.ints(count);
            int keptCount = reduce(starts, startCount, firstEnd, stride, kept);
            solve(kept, keptCount, firstEnd + stride, 2 * stride, count / 2);
            int at = 0;
            for (int i = 0; i < count; i += 2) {
                int end = firstEnd + i * stride;
                int lastStart = i + 1 < count ? columns.starts[end + stride] : kept[keptCount - 1];
                columns.scores[end] = Long.MIN_VALUE;
                for (; ; at++) {
                    long score = score(kept[at], end);
                    if (score > columns.scores[end]) {
                        columns.scores[end] = score;
                        columns.starts[end] = kept[at];
                    }
                    if (kept[at] == lastStart) {
                        break;
                    }
                }
            }
        }

        /** Keeps at most one start for each end. A start that a later one beats stays beaten at every later end. */
        private int reduce(int[] starts, int startCount, int firstEnd, int stride, int[] kept) {
            int size = 0;
            for (int i = 0; i < startCount; i++) {
                while (size > 0 && score(starts[i], firstEnd + (size - 1) * stride) > keptScores[size - 1]) {
                    size--;
                }
                if (size < kept.length) {
                    keptScores[size] = score(starts[i], firstEnd + size * stride);
                    kept[size++] = starts[i];
                }
            }
            return size;
        }

        private long score(int start, int end) {
            int outside = Math.max(band.minLength - (end - start), end - start - band.maxLength);
            work.tick(3);
            return outside > 0 ? OUTSIDE - outside : cursor.score(start, end);
        }
    }
}
