package io.nearmatch.core.link.dedupe;

import io.nearmatch.core.Work;
import io.nearmatch.core.link.Odds;
import io.nearmatch.core.link.candidates.CandidatePairs;
import io.nearmatch.core.link.rows.Hashes;
import io.nearmatch.core.link.rows.RowVectors;
import io.nearmatch.core.link.rows.Rows;
import io.nearmatch.core.link.rows.Values;
import java.util.Arrays;

/** Fellegi and Sunter's weights: how much likelier each level of agreement in a column is for duplicates than by chance. */
final class MatchWeights {
    private static final int LEVELS = 6;
    private static final int EQUAL = 5;
    private static final int MISSING = LEVELS;
    private static final double[] BUILT_IN_M = {0.06, 0.04, 0.06, 0.1, 0.14, 0.6};
    private static final double[] BUILT_IN_U = {0.93, 0.04, 0.015, 0.005, 0.003, 0.007};

    private final Rows rows;
    private final Values values;
    private final int[] columns;
    private final double[][] weights;
    private final double prior;

    MatchWeights(RowVectors vectors, CandidatePairs pairs, Work work) {
        this.rows = vectors.rows();
        this.values = rows.values();
        this.columns = rows.tellingColumns();
        double[][] m = new double[columns.length][LEVELS + 1];
        double[][] u = new double[columns.length][LEVELS + 1];
        int seeds = 0;
        for (int pair = 0; pair < pairs.size(); pair++) {
            if (pairs.cosine(pair) > 0.7) {
                seeds++;
                count(pairs.first(pair), pairs.second(pair), m, work);
            }
        }
        int n = rows.size();
        for (int i = 0; i < Math.min(100_000, (long) n * n / 2) && n > 50; i++) {
            int a = Hashes.below(n, Hashes.mix(1, i));
            int b = Hashes.below(n, Hashes.mix(2, i));
            if (a != b) {
                count(a, b, u, work);
            }
        }
        this.prior = Math.log((seeds + 10.0) / ((n + 30.0) * (n + 29) / 2));
        this.weights = new double[columns.length][LEVELS + 1];
        for (int i = 0; i < columns.length; i++) {
            for (int level = 0; level < LEVELS; level++) {
                weights[i][level] = Math.log(share(m[i], level, BUILT_IN_M, 5) / share(u[i], level, BUILT_IN_U, 100));
            }
        }
    }

    private static double share(double[] counts, int level, double[] builtIn, double strength) {
        return (counts[level] + strength * builtIn[level])
                / (Arrays.stream(counts, 0, LEVELS).sum() + strength);
    }

    private void count(int first, int second, double[][] counts, Work work) {
        for (int i = 0; i < columns.length; i++) {
            counts[i][level(rows.value(first, columns[i]), rows.value(second, columns[i]))]++;
        }
        work.tick(rows.steps(first) + rows.steps(second));
    }

    double probability(int first, int second, Work work) {
        double logOdds = prior;
        for (int i = 0; i < columns.length; i++) {
            logOdds += weights[i][level(rows.value(first, columns[i]), rows.value(second, columns[i]))];
        }
        work.tick(rows.steps(first) + rows.steps(second));
        return Odds.probability(logOdds);
    }

    private int level(int first, int second) {
        if (first == Rows.EMPTY || second == Rows.EMPTY) {
            return MISSING;
        }
        if (values.areEqual(first, second)) {
            return EQUAL;
        }
        int edits = values.edits(first, second);
        int longer = Math.max(values.length(first), values.length(second));
        if (edits <= 1 && longer >= 4) {
            return 4;
        }
        double cosine = values.cosine(first, second);
        return cosine >= 0.85
                ? 4
                : cosine >= 0.6 || edits <= 2 && longer >= 6 ? 3 : cosine >= 0.35 ? 2 : cosine >= 0.15 ? 1 : 0;
    }
}
