package io.nearmatch.core.link.dedupe;

import static io.nearmatch.core.link.dedupe.MatchWeights.EQUAL;
import static io.nearmatch.core.link.dedupe.MatchWeights.LEVELS;

import io.nearmatch.core.Parallel;
import io.nearmatch.core.Work;
import io.nearmatch.core.link.candidates.CandidatePairs;
import io.nearmatch.core.link.rows.Rows;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Fits the weights by a few rounds of expectation-maximisation from the seeds. Run to the end, it would learn "same town".
 * The shares of levels are m among duplicates and u among other pairs, as Fellegi and Sunter named them.
 */
final class WeightFitting {
    private static final int ROUNDS = 3;
    private static final int FEWEST_ROWS_FOR_ROUNDS = 100;
    private static final int MOST_SAMPLED = 50_000;
    private static final int MOST_CELLS_SAMPLED = 1_000_000;
    private static final int PAIRS_PER_PART = 1024;

    /** What a table too small to learn from goes by: shares of levels, and the numbers of pairs that they count for. */
    private static final double[] BUILT_IN_M = {0.06, 0.04, 0.04, 0.05, 0.06, 0.07, 0.13, 0.55};

    private static final double[] BUILT_IN_U = {0.94, 0.035, 0.01, 0.004, 0.002, 0.002, 0.002, 0.005};
    private static final double BUILT_IN_DUPLICATES = 10;
    private static final double BUILT_IN_OTHERS = 400;

    /** For the prior, a table has so many more rows, with so many pairs of duplicates. */
    private static final double EXTRA_ROWS = 20;

    private static final double EXTRA_DUPLICATES = 8;

    /** A random pair may stand for millions, so this many duplicates among them are put down to chance. */
    private static final double CHANCE_HITS = 3;

    private static final int NEARLY_EQUAL = EQUAL - 1;

    /** Families show in a column by their number, and by the shares of seeds and of themselves that nearly agree in it. */
    private static final double FAMILIES_PER_SEED = 0.25;

    private static final double FEWEST_FAMILIES = 20;
    private static final double AGREEING_SEEDS = 0.6;
    private static final double AGREEING_FAMILIES = 0.15;

    /** A sample, its levels, and each pair's probability so far. */
    private record Stratum(PairSample sample, byte[] levels, double[] probabilities) {}

    private final MatchWeights weights;
    private final int width;
    private final int rows;
    private final Work work;

    private WeightFitting(MatchWeights weights, int rows, Work work) {
        this.weights = weights;
        this.width = weights.width();
        this.rows = rows;
        this.work = work;
    }

    static MatchWeights fit(Rows rows, CandidatePairs pairs, Work work) {
        MatchWeights weights = new MatchWeights(rows, work);
        try (Work.Scope scratch = work.scope()) {
            new WeightFitting(weights, rows.size(), scratch).fit(pairs);
        }
        return weights;
    }

    private void fit(CandidatePairs pairs) {
        int most = Math.min(MOST_SAMPLED, MOST_CELLS_SAMPLED / width);
        BitSet seeds = Seeds.among(pairs, rows, work);
        Stratum seeded = compare(PairSample.ofCandidates(pairs, seeds, true, most, work));
        Stratum near = compare(PairSample.ofCandidates(pairs, seeds, false, most, work));
        Stratum far = compare(PairSample.ofOthers(pairs, rows, most, work));
        Arrays.fill(seeded.probabilities, 1);
        maximise(seeded, near, far);
        double[][] seedLevels = levels(List.of(seeded));
        int rounds = rows < FEWEST_ROWS_FOR_ROUNDS ? 1 : ROUNDS;
        for (int round = 1; round < rounds; round++) {
            expect(seeded);
            expect(near);
            expect(far);
            double hits = Arrays.stream(far.probabilities).sum();
            double real = hits > CHANCE_HITS ? 1 - CHANCE_HITS / hits : 0;
            Arrays.setAll(far.probabilities, pair -> real * far.probabilities[pair]);
            if (round == 1 && capsFamilies(seedLevels, near) || !nearlyAgree(List.of(seeded, near, far))) {
                return;
            }
            maximise(seeded, near, far);
        }
    }

    private Stratum compare(PairSample sample) {
        byte[] levels = work.bytes((long) sample.size() * width);
        Parallel.ranges(sample.size(), PAIRS_PER_PART, work, own -> own, (own, from, to) -> {
            for (int pair = from; pair < to; pair++) {
                weights.compare(sample.first(pair), sample.second(pair), levels, pair * width, own);
            }
        });
        return new Stratum(sample, levels, work.doubles(sample.size()));
    }

    private void expect(Stratum stratum) {
        for (int pair = 0; pair < stratum.sample.size(); pair++) {
            stratum.probabilities[pair] = weights.probability(stratum.sample.first(pair), stratum.levels, pair * width);
            work.tick(20 + 5L * width);
        }
    }

    /** Whether most supposed duplicates nearly agree in some column. If not, they are a family, such as one maker's products. */
    private boolean nearlyAgree(List<Stratum> strata) {
        return Arrays.stream(levels(strata))
                .anyMatch(counts -> nearlyEqual(counts) > Arrays.stream(counts).sum() / 2);
    }

    /**
     * Looks for columns in which the seeds nearly agree, while the many pairs that the model would add to them do not. Those
     * pairs are families, such as one author's papers. A pair is then no likelier than the seeds' share of its level there.
     */
    private boolean capsFamilies(double[][] seeds, Stratum near) {
        double[][] added = levels(List.of(near));
        boolean found = false;
        for (int column = 0; column < width; column++) {
            double seeded = Arrays.stream(seeds[column]).sum();
            double others = Arrays.stream(added[column], 0, LEVELS).sum();
            if (others > FAMILIES_PER_SEED * seeded + FEWEST_FAMILIES
                    && nearlyEqual(seeds[column]) > AGREEING_SEEDS * seeded
                    && nearlyEqual(added[column]) < AGREEING_FAMILIES * others) {
                double[] caps = new double[LEVELS];
                for (int level = 0; level < LEVELS; level++) {
                    caps[level] = level >= NEARLY_EQUAL
                            ? 1
                            : seeds[column][level] / (seeds[column][level] + added[column][level] + 1);
                }
                weights.cap(column, caps);
                found = true;
            }
        }
        return found;
    }

    private static double nearlyEqual(double[] counts) {
        return Arrays.stream(counts, NEARLY_EQUAL, LEVELS).sum();
    }

    /** The supposed duplicates, by column and level. */
    private double[][] levels(List<Stratum> strata) {
        double[][] m = new double[width][LEVELS + 1];
        strata.forEach(stratum -> count(stratum, m, new double[width][LEVELS + 1]));
        return m;
    }

    private void maximise(Stratum seeded, Stratum near, Stratum far) {
        double[][] m = new double[width][LEVELS + 1];
        double[][] u = new double[width][LEVELS + 1];
        double duplicates = count(seeded, m, u) + count(near, m, u) + count(far, m, u);
        // A level that no random pair had may still occur, unless it is so high in the only column that it makes a
        // candidate.
        double unseen = width > 1 ? far.sample.weight() / 2 : 0;
        double[][] ratios = new double[width][LEVELS];
        for (int column = 0; column < width; column++) {
            for (int level = 0; level < LEVELS; level++) {
                double ratio = share(m[column], level, 0, BUILT_IN_M, BUILT_IN_DUPLICATES)
                        / share(u[column], level, unseen, BUILT_IN_U, BUILT_IN_OTHERS);
                ratios[column][level] =
                        level == 0 || level == EQUAL ? ratio : Math.max(ratio, ratios[column][level - 1]);
            }
        }
        double pairs = (rows + EXTRA_ROWS) * (rows + EXTRA_ROWS - 1) / 2;
        weights.set(Math.log((duplicates + EXTRA_DUPLICATES) / Math.max(1, pairs - duplicates)), ratios);
    }

    /** Returns the number of duplicates that the stratum stands for. */
    private double count(Stratum stratum, double[][] m, double[][] u) {
        double weight = stratum.sample.weight();
        for (int pair = 0; pair < stratum.sample.size(); pair++) {
            for (int column = 0; column < width; column++) {
                int level = stratum.levels[pair * width + column];
                m[column][level] += weight * stratum.probabilities[pair];
                u[column][level] += weight * (1 - stratum.probabilities[pair]);
            }
            work.tick(4L * width);
        }
        return weight * Arrays.stream(stratum.probabilities).sum();
    }

    private static double share(double[] counts, int level, double unseen, double[] builtIn, double builtInPairs) {
        return (counts[level] + unseen + builtInPairs * builtIn[level])
                / (Arrays.stream(counts, 0, LEVELS).sum() + LEVELS * unseen + builtInPairs);
    }
}
