package io.nearmatch.core.link.pairing;

import io.nearmatch.core.Parallel;
import io.nearmatch.core.Work;
import io.nearmatch.core.link.LinkEngine.LinkJob;
import io.nearmatch.core.link.Odds;
import io.nearmatch.core.link.candidates.CandidatePairs;
import io.nearmatch.core.link.rows.Hashes;
import io.nearmatch.core.link.rows.Rows;
import java.util.stream.IntStream;

/** The probability of each candidate pair. */
final class LinkModel {
    private static final int PAIRS_PER_PART = 2048;
    private static final int MOST_EXAMPLES = 60_000;
    private static final double MOST_STEPS_PER_ROUND = 4e8;

    private final Rows rows;
    private final boolean manyToOne;
    private final CandidatePairs pairs;
    private final Rivals rivals;
    private final PairFeatures features;
    private final Competition competition;
    private final Work work;
    private final int lefts;

    LinkModel(LinkJob job, CandidatePairs pairs, Rivals rivals, Work work) {
        this.rows = job.rows();
        this.manyToOne = job.manyToOne();
        this.pairs = pairs;
        this.rivals = rivals;
        this.features = new PairFeatures(rows, pairs, work);
        this.competition = new Competition(pairs, rows.size(), manyToOne, work);
        this.work = work;
        this.lefts = (int) IntStream.range(0, rows.size())
                .filter(row -> !rows.isRight(row))
                .count();
    }

    double[] confidences() {
        double[] beliefs = work.doubles(pairs.size());
        double links = 0;
        for (int pair = 0; pair < pairs.size(); pair++) {
            double left = rivals.besides(pairs.first(pair), pair);
            double right = manyToOne ? left : rivals.besides(pairs.second(pair), pair);
            double cosine = pairs.cosine(pair);
            boolean seed = cosine > Math.max(left, right)
                    && cosine > 0.3
                    && PairFeatures.closeness(cosine) - PairFeatures.closeness((left + right) / 2) > 0.1;
            beliefs[pair] = seed ? 1 : 0;
            links += beliefs[pair];
            work.tick(30);
        }
        double trust = links / (links + 20);
        double[] builtIn = features.builtIn();
        double[] learned = learn(beliefs);
        for (int i = 0; i < learned.length; i++) {
            learned[i] = trust * learned[i] + (1 - trust) * builtIn[i];
        }
        float[] odds = odds(learned);
        for (int round = 0; round < 5; round++) {
            double left = (links + 1) / (lefts + 2);
            double right = manyToOne ? left : (links + 1) / (rows.size() - lefts + 2);
            double prior = (left + right) / 2 / Math.max(1 - left, 0.05) / (manyToOne ? 1 : Math.max(1 - right, 0.05));
            links = competition.settle(odds, prior, beliefs);
        }
        return beliefs;
    }

    /** A seed is an example of a link, and the other pairs of its rows are examples of none. */
    private double[] learn(double[] seeds) {
        try (Work.Scope scratch = work.scope()) {
            float[] seeded = scratch.floats(rows.size());
            for (int pair = 0; pair < pairs.size(); pair++) {
                seeded[pairs.first(pair)] += (float) seeds[pair];
                seeded[pairs.second(pair)] += (float) seeds[pair];
            }
            int width = features.width();
            int most = (int) Math.min(pairs.size(), Math.min(MOST_EXAMPLES, MOST_STEPS_PER_ROUND / width / width));
            Logistic regression = new Logistic(width, most, scratch);
            float[] example = new float[width];
            for (int i = 0; i < most; i++) {
                int pair = most == pairs.size() ? i : Hashes.below(pairs.size(), Hashes.mix(0, i));
                double weight =
                        (seeded[pairs.first(pair)] + seeded[manyToOne ? pairs.first(pair) : pairs.second(pair)]) / 2;
                if (weight > 0) {
                    features.fill(pair, example, work);
                    regression.add(example, seeds[pair], weight);
                }
            }
            return regression.fit(features.builtIn(), 0.3, scratch);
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
