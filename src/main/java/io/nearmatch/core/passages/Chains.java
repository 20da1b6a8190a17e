package io.nearmatch.core.passages;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Joins runs that follow each other closely on both sides. A chain scores its words, less a cost for each word of gap
 * and of shift between diagonals. Each run finds its best predecessor, and then the best chains take their runs first.
 */
final class Chains {
    /** The most words between two runs on one side: a stray line, a moved sentence or an added paragraph. */
    private static final int LONGEST_GAP = 120;

    /** The most on both sides at once. */
    private static final int LONGEST_REWRITE = 30;

    private static final long WORD_SCORE = 20;
    private static final long GAP_COST = 3;
    private static final long SHIFT_COST = 6;

    /** A longer shift is one event, such as a stray line, so its further words cost less. */
    private static final int SHORT_SHIFT = 4;

    private static final long LONG_SHIFT_COST = 2;

    /** A chain that scores less than this many words is taken for chance, unless {@code minWords} is lower. */
    private static final int PROMISING_WORDS = 6;

    /** A band of diagonals is wider than any shift, so a predecessor is in a run's own band or beside it. */
    private static final int BAND_BITS = 7;

    private static final int MOST_BANDS = 1 << 12;
    private static final int NONE = -1;

    private final ComparedWords words;
    private final Runs runs;
    private final Work work;
    private final long[] scores;
    private final int[] previous;

    /** For each band, modulo their number, a linked list of the runs that may still be continued. */
    private final int[] latestInBand;

    private final int[] earlierInBand;

    private Chains(ComparedWords words, Runs runs, Work work) {
        this.words = words;
        this.runs = runs;
        this.work = work;
        this.scores = work.longs(runs.size());
        this.previous = work.ints(runs.size());
        this.earlierInBand = work.ints(runs.size());
        this.latestInBand = work.ints(Math.min(MOST_BANDS, Integer.highestOneBit(runs.size() | 4)));
        Arrays.fill(latestInBand, NONE);
    }

    /** Sorts the runs, and hands over each promising chain as their numbers, in order. A run may overlap the last. */
    static void forEach(ComparedWords words, Runs runs, Thresholds thresholds, Work work, Consumer<int[]> action) {
        runs.sort();
        try (Work.Scope scratch = work.scope()) {
            Chains chains = new Chains(words, runs, scratch);
            for (int run = 0; run < runs.size(); run++) {
                chains.score(run);
            }
            chains.takeBestFirst(WORD_SCORE * Math.min(PROMISING_WORDS, thresholds.minWords()), action);
        }
    }

    private void score(int run) {
        scores[run] = WORD_SCORE * runs.length(run);
        previous[run] = NONE;
        int band = runs.diagonal(run) >> BAND_BITS;
        int mask = latestInBand.length - 1;
        for (int near = band - 1; near <= band + 1; near++) {
            tryBand(near & mask, run);
        }
        earlierInBand[run] = latestInBand[band & mask];
        latestInBand[band & mask] = run;
    }

    /** Unlinks the runs that have been left behind as it goes. */
    private void tryBand(int band, int run) {
        int kept = NONE;
        for (int before = latestInBand[band]; before != NONE; before = earlierInBand[before]) {
            if (runs.a(run) - runs.aEnd(before) <= LONGEST_GAP) {
                tryAfter(before, run);
                kept = before;
            } else if (kept == NONE) {
                latestInBand[band] = earlierInBand[before];
            } else {
                earlierInBand[kept] = earlierInBand[before];
            }
            work.tick(10);
        }
    }

    private void tryAfter(int before, int run) {
        int aGap = runs.a(run) - runs.aEnd(before);
        int bGap = runs.b(run) - runs.bEnd(before);
        int overlap = Math.max(0, -Math.min(aGap, bGap));
        int shorter = Math.min(aGap, bGap) + overlap;
        int longer = Math.max(aGap, bGap) + overlap;
        if (overlap >= runs.length(run) || longer > LONGEST_GAP || shorter > LONGEST_REWRITE) {
            return;
        }
        long score = scores[before] + WORD_SCORE * (runs.length(run) - overlap) - cost(shorter, longer - shorter);
        if (score > scores[run]
                && !words.hasSeparator(runs.aEnd(before), runs.a(run))
                && !words.hasSeparator(runs.bEnd(before), runs.b(run))) {
            scores[run] = score;
            previous[run] = before;
        }
    }

    private static long cost(int gap, int shift) {
        return GAP_COST * gap
                + SHIFT_COST * Math.min(shift, SHORT_SHIFT)
                + LONG_SHIFT_COST * Math.max(0, shift - SHORT_SHIFT);
    }

    private void takeBestFirst(long leastScore, Consumer<int[]> action) {
        LongList ends = new LongList(work);
        for (int run = 0; run < runs.size(); run++) {
            if (scores[run] >= leastScore) {
                ends.add(LongList.pack((int) Math.min(Integer.MAX_VALUE, scores[run]), run));
            }
        }
        ends.sort();
        byte[] taken = work.bytes(runs.size());
        for (int i = ends.size() - 1; i >= 0; i--) {
            int last = LongList.minor(ends.get(i));
            // A chain that runs into a better one starts wherever that leaves it the highest score.
            int length = 0;
            int bestLength = 0;
            long best = 0;
            for (int run = last; run != NONE && taken[run] == 0; run = previous[run]) {
                taken[run] = 1;
                length++;
                long score = scores[last] - scores[run] + WORD_SCORE * runs.length(run);
                if (score >= best) {
                    best = score;
                    bestLength = length;
                }
            }
            work.tick(10L + 10L * length);
            if (best >= leastScore) {
                action.accept(endingAt(last, bestLength));
            }
        }
    }

    private int[] endingAt(int last, int length) {
        int[] chain = new int[length];
        for (int i = length - 1, run = last; i >= 0; i--, run = previous[run]) {
            chain[i] = run;
        }
        return chain;
    }
}
