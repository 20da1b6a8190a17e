package io.nearmatch.core.link.pairing;

import io.nearmatch.core.Work;
import io.nearmatch.core.link.candidates.CandidatePairs;
import java.util.Arrays;

/** Each row's two highest cosines. */
final class Rivals {
    private final CandidatePairs pairs;
    private final int[] bestPair;
    private final float[] best;
    private final float[] second;

    Rivals(CandidatePairs pairs, int rows, Work work) {
        this.pairs = pairs;
        this.bestPair = work.ints(rows);
        this.best = work.floats(rows);
        this.second = work.floats(rows);
        Arrays.fill(bestPair, -1);
        for (int pair = 0; pair < pairs.size(); pair++) {
            offer(pairs.first(pair), pair);
            offer(pairs.second(pair), pair);
            work.tick(10);
        }
    }

    private void offer(int row, int pair) {
        float cosine = pairs.cosine(pair);
        second[row] = Math.max(second[row], Math.min(best[row], cosine));
        if (cosine > best[row]) {
            best[row] = cosine;
            bestPair[row] = pair;
        }
    }

    /** Negative if the row is in none. */
    int bestPair(int row) {
        return bestPair[row];
    }

    /** The highest cosine of the row's other pairs, or 0. */
    float besides(int row, int pair) {
        return bestPair[row] == pair ? second[row] : best[row];
    }
}
