package io.nearmatch.core.duplicates;

import io.nearmatch.core.Work;
import io.nearmatch.core.duplicates.Criteria.PassageLimits;
import io.nearmatch.core.semilocal.ScoreMatrix;
import io.nearmatch.core.text.Symbols;

/**
 * Algorithm 3.1: the answer of {@link Luciv} in O(text × pattern) time.
 *
 * <p>Each start in the window remembers its best end so far, so sliding the window costs one new column of the band.
 */
public final class SemiLocalWindows extends WindowSearch {
    private static final int CHUNK = 1 << 15;

    @Override
    public String name() {
        return "semi-local";
    }

    @Override
    public String description() {
        return "Every candidate passage, so that no near-duplicate is missed; they overlap, and some are weak. Serves similarity alone, without scoring or lengths.";
    }

    @Override
    void pick(Symbols text, int from, int to, int[] pattern, PassageLimits thresholds, WindowPicks picks, Work work) {
        int width = thresholds.maxLength();
        work.expect((double) (to - from) * pattern.length / 8);
        long chunk = Math.max(CHUNK, 8L * width);
        for (long start = from; start + width <= to; start += chunk) {
            int end = (int) Math.min(to, start + chunk - 1 + width);
            try (Work.Scope scratch = work.scope()) {
                Band band = new Band(text, (int) start, end, pattern, thresholds, scratch);
                slide(band, thresholds.minScore(), scratch.ints(band.length), scratch.longs(band.length), picks);
            }
        }
    }

    private static void slide(Band band, long minScore, int[] bestEnds, long[] bestScores, WindowPicks picks) {
        ScoreMatrix.ScoreCursor windows = band.matrix.cursor();
        ScoreMatrix.ScoreCursor passages = band.matrix.cursor();
        int width = band.maxLength;
        int end = 0;
        for (int window = 0; window + width <= band.length; window++) {
            if (windows.score(window, window + width) < minScore) {
                continue;
            }
            for (end = Math.max(end, window + band.minLength); end <= window + width; end++) {
                for (int start = window; start <= end - band.minLength; start++) {
                    long score = passages.score(start, end);
                    if (bestEnds[start] == 0 || score >= bestScores[start]) {
                        bestEnds[start] = end;
                        bestScores[start] = score;
                    }
                }
            }
            int best = window;
            for (int start = window + 1; start <= window + width - band.minLength; start++) {
                boolean longer = bestEnds[start] - start > bestEnds[best] - best;
                if (bestScores[start] > bestScores[best] || bestScores[start] == bestScores[best] && longer) {
                    best = start;
                }
            }
            picks.add(band.offset + window, band.passage(best, bestEnds[best], bestScores[best]));
        }
    }
}
