package io.nearmatch.core.link.pairing;

import io.nearmatch.core.Parallel;
import io.nearmatch.core.Work;
import io.nearmatch.core.link.LinkEngine.LinkJob;
import io.nearmatch.core.link.Odds;
import io.nearmatch.core.link.candidates.CandidatePairs;
import io.nearmatch.core.link.rows.Hashes;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The confidence of each candidate pair. The regression is fitted once: more rounds would learn its own mistakes. */
final class LinkModel {
    private static final int PAIRS_PER_PART = 2048;
    private static final int MOST_EXAMPLES = 60_000;
    private static final int MOST_STEPS_PER_ROUND = 400_000_000;

    /** A seed has this cosine at least, and is this many times nearer to a cosine of {@link #BEYOND_EQUAL} than its rivals. */
    private static final double LEAST_SEED_COSINE = 0.2;

    private static final double SEED_LEAD = 1.105;
    private static final double BEYOND_EQUAL = 1.05;

    /** With so many seeds, what was learned and the built-in model count alike. */
    private static final double SEEDS_FOR_HALF_TRUST = 20;

    private static final double PULL_TO_BUILT_IN = 0.3;
    private static final int OVERLAP_ROUNDS = 5;
    private static final double LEAST_SHARE_ALONE = 0.05;

    /**
     * Seeds are the easy links, so the model doubts the hard ones too much, by these log odds where the tables overlap by
     * {@link #AMPLE_OVERLAP}. It is also too sure at both ends. Both were measured on labelled tables.
     */
    private static final double DOUBT = 0.9;

    private static final double AMPLE_OVERLAP = 0.4;
    private static final double SOFTENING = 0.8;

    private final int rows;
    private final int lefts;
    private final boolean manyToOne;
    private final CandidatePairs pairs;
    private final PairFeatures features;
    private final Work work;

    LinkModel(LinkJob job, CandidatePairs pairs, Work work) {
        this.rows = job.rows().size();
        this.lefts = job.rows().lefts();
        this.manyToOne = job.manyToOne();
        this.pairs = pairs;
        this.features = new PairFeatures(job.rows(), pairs, work);
        this.work = work;
    }

    double[] confidences(Rivals rivals) {
        BitSet seeds = seeds(rivals);
        double links = seeds.cardinality();
        double trust = links / (links + SEEDS_FOR_HALF_TRUST);
        double[] builtIn = features.builtIn();
        double[] coefficients = learn(seeds);
        for (int i = 0; i < coefficients.length; i++) {
            coefficients[i] = trust * coefficients[i] + (1 - trust) * builtIn[i];
        }
        float[] odds = odds(coefficients);
        work.progress(0.9);
        Competition competition = new Competition(pairs, rows, manyToOne, work);
        double[] beliefs = work.doubles(pairs.size());
        for (int round = 0; round < OVERLAP_ROUNDS; round++) {
            links = competition.settle(odds, priorOdds(links), beliefs);
        }
        double overlap = links / Math.max(1, manyToOne ? lefts : Math.min(lefts, rows - lefts));
        double doubt = DOUBT * Math.min(1, overlap / AMPLE_OVERLAP);
        for (int pair = 0; pair < beliefs.length; pair++) {
            beliefs[pair] = Odds.probability(SOFTENING * (Odds.log(beliefs[pair]) + doubt));
            work.tick(40);
        }
        return beliefs;
    }

    private BitSet seeds(Rivals rivals) {
        work.reserve(pairs.size() / Byte.SIZE);
        BitSet seeds = new BitSet(pairs.size());
        for (int pair = 0; pair < pairs.size(); pair++) {
            double left = rivals.besides(pairs.first(pair), pair);
            double right = manyToOne ? left : rivals.besides(pairs.second(pair), pair);
            right = pairs.isLeftOnly() ? Math.max(left, right) : right;
            double cosine = pairs.cosine(pair);
            if (cosine > Math.max(LEAST_SEED_COSINE, Math.max(left, right))
                    && BEYOND_EQUAL - (left + right) / 2 > SEED_LEAD * (BEYOND_EQUAL - cosine)) {
                seeds.set(pair);
            }
            work.tick(10);
        }
        return seeds;
    }

    /** The more rows have a partner, the likelier any pair is. */
    private double priorOdds(double links) {
        double left = (links + 1) / (lefts + 2);
        if (manyToOne) {
            return left / Math.max(1 - left, LEAST_SHARE_ALONE);
        }
        double right = (links + 1) / (rows - lefts + 2);
        return (left + right) / 2 / Math.max(1 - left, LEAST_SHARE_ALONE) / Math.max(1 - right, LEAST_SHARE_ALONE);
    }

    /** A seed is an example of a link, and the other pairs of its rows are examples of none. */
    private double[] learn(BitSet seeds) {
        try (Work.Scope scratch = work.scope()) {
            byte[] seeded = scratch.bytes(rows);
            seeds.stream().forEach(pair -> {
                seeded[pairs.first(pair)] = 1;
                seeded[pairs.second(pair)] = 1;
            });
            IntUnaryOperator seededRows =
                    pair -> seeded[pairs.first(pair)] + seeded[manyToOne ? pairs.first(pair) : pairs.second(pair)];
            long all = IntStream.range(0, pairs.size())
                    .filter(pair -> seededRows.applyAsInt(pair) > 0)
                    .count();
            int width = features.width();
            int most = (int) Math.min(all, Math.min(MOST_EXAMPLES, MOST_STEPS_PER_ROUND / width / width));
            Logistic regression = new Logistic(width, most, scratch);
            float[] example = new float[width];
            int wanted = most;
            for (int pair = 0; wanted > 0; pair++) {
                int weight = seededRows.applyAsInt(pair);
                if (weight > 0 && Hashes.below((int) all--, Hashes.mix(0, pair)) < wanted) {
                    features.fill(pair, example, work);
                    regression.add(example, seeds.get(pair) ? 1 : 0, weight / 2.0);
                    wanted--;
                }
                work.tick(10);
            }
            return regression.fit(features.builtIn(), PULL_TO_BUILT_IN, scratch);
        }
    }

    private float[] odds(double[] coefficients) {
        float[] odds = work.floats(pairs.size());
        Parallel.ranges(pairs.size(), PAIRS_PER_PART, work, own -> own, (own, from, to) -> {
            float[] example = new float[coefficients.length];
            for (int pair = from; pair < to; pair++) {
                features.fill(pair, example, own);
                odds[pair] = (float) Odds.of(Logistic.dot(coefficients, example, 0));
            }
        });
        return odds;
    }
}
