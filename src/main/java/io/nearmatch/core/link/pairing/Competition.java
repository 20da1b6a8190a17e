package io.nearmatch.core.link.pairing;

import io.nearmatch.core.Work;
import io.nearmatch.core.link.candidates.CandidatePairs;
import java.util.Arrays;

/** Turns the odds of single pairs into probabilities, given that a row has one partner at most. It is belief propagation. */
final class Competition {
    private static final int ROUNDS = 8;

    private final CandidatePairs pairs;
    private final boolean manyToOne;
    private final Work work;
    private final double[] totals;

    Competition(CandidatePairs pairs, int rows, boolean manyToOne, Work work) {
        this.pairs = pairs;
        this.manyToOne = manyToOne;
        this.work = work;
        this.totals = work.doubles(rows);
    }

    /** Fills in each pair's probability, with all odds multiplied by {@code prior}, and returns their sum. */
    double settle(float[] odds, double prior, double[] beliefs) {
        Arrays.setAll(beliefs, pair -> prior * odds[pair]);
        for (int round = 0; round < (manyToOne ? 0 : ROUNDS); round++) {
            discount(odds, prior, beliefs, true);
            discount(odds, prior, beliefs, false);
        }
        total(beliefs, true);
        double sum = 0;
        for (int pair = 0; pair < beliefs.length; pair++) {
            beliefs[pair] /= 1 + totals[pairs.first(pair)];
            sum += beliefs[pair];
        }
        return sum;
    }

    /** Divides each pair's odds by what the other pairs of its left row, or of its right row, claim. */
    private void discount(float[] odds, double prior, double[] beliefs, boolean left) {
        total(beliefs, left);
        for (int pair = 0; pair < beliefs.length; pair++) {
            double others = totals[left ? pairs.first(pair) : pairs.second(pair)] - beliefs[pair];
            beliefs[pair] = prior * odds[pair] / (1 + Math.max(0, others));
        }
    }

    private void total(double[] beliefs, boolean left) {
        Arrays.fill(totals, 0);
        for (int pair = 0; pair < beliefs.length; pair++) {
            totals[left ? pairs.first(pair) : pairs.second(pair)] += beliefs[pair];
            work.tick(4);
        }
    }
}
