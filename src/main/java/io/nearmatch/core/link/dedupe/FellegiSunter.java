package io.nearmatch.core.link.dedupe;

import io.nearmatch.core.Parallel;
import io.nearmatch.core.Views;
import io.nearmatch.core.Work;
import io.nearmatch.core.link.DedupeEngine;
import io.nearmatch.core.link.Odds;
import io.nearmatch.core.link.candidates.CandidatePairs;
import io.nearmatch.core.link.rows.IntLists;
import io.nearmatch.core.link.rows.RowVectors;
import io.nearmatch.core.link.rows.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Weighs each column's agreement as Fellegi and Sunter did, and grows clusters from the surest pairs. */
public final class FellegiSunter implements DedupeEngine {
    /** The candidates that each row finds. */
    public static final int NEAREST = 20;

    private static final int PAIRS_PER_PART = 2048;
    private static final int BYTES_PER_GROUP = 112;

    /** What a filled cell, and the logarithm of a value's count, add to a row's claim to be kept. They settle near ties. */
    private static final double FILLED_BONUS = 1e-2;

    private static final double USUAL_BONUS = 1e-4;

    @Override
    public String name() {
        return "fellegi-sunter";
    }

    @Override
    public String description() {
        return "Learns from close and random pairs of rows what agreement in each column is worth, and builds clusters"
                + " by judging rows against whole clusters, which does not chain. It estimates, and serves every request.";
    }

    @Override
    public boolean supports(DedupeJob job) {
        return true;
    }

    @Override
    public List<Group> dedupe(DedupeJob job, Work work) {
        Rows rows = job.rows();
        try (Work.Scope scratch = work.scope()) {
            RowVectors vectors = new RowVectors(rows, scratch);
            CandidatePairs pairs = new CandidatePairs(vectors, NEAREST, scratch);
            MatchWeights weights = WeightFitting.fit(rows, pairs, scratch);
            float[] probabilities = scratch.floats(pairs.size());
            Parallel.ranges(pairs.size(), PAIRS_PER_PART, scratch, own -> own, (own, from, to) -> {
                for (int pair = from; pair < to; pair++) {
                    probabilities[pair] =
                            (float) weights.belonging(pairs.first(pair), 1, new int[] {pairs.second(pair)}, 1, own);
                }
                own.progress(0.7 + 0.15 * to / pairs.size());
            });
            Agglomeration clusters = new Agglomeration(rows.size(), weights, pairs, probabilities, scratch);
            clusters.mergeDownTo(job.minConfidence());
            work.progress(0.95);
            RowVectors.Sum centre = vectors.new Sum(scratch);
            List<Group> groups = new ArrayList<>();
            for (int cluster = 0; cluster < rows.size(); cluster++) {
                int[] members = clusters.members(cluster);
                int[] given = givenRows(members, rows.copies());
                work.tick(50L * given.length);
                if (given.length > 1) {
                    work.reserve(BYTES_PER_GROUP + (long) Integer.BYTES * given.length);
                    groups.add(new Group(
                            Views.of(given.length, i -> given[i]),
                            keep(members, rows, centre),
                            Odds.rounded(clusters.confidence(cluster))));
                }
            }
            groups.sort(Comparator.comparingInt(group -> group.rows().get(0)));
            return groups;
        }
    }

    private static int[] givenRows(int[] members, IntLists copies) {
        return Arrays.stream(members)
                .flatMap(row -> IntStream.range(copies.start(row), copies.end(row)))
                .map(copies::item)
                .sorted()
                .toArray();
    }

    /** The caller's row that is nearest to the cluster's centre, which one with a slip or a gap is not. */
    private static int keep(int[] members, Rows rows, RowVectors.Sum centre) {
        IntLists copies = rows.copies();
        centre.clear();
        int total = 0;
        for (int row : members) {
            centre.add(row, copies.length(row));
            total += copies.length(row);
        }
        int best = members[0];
        double highest = -1;
        for (int row : members) {
            double claim = centre.dot(row) / total;
            for (int column = 0; column < rows.width(); column++) {
                int value = rows.value(row, column);
                claim += value == Rows.EMPTY
                        ? 0
                        : FILLED_BONUS + USUAL_BONUS * Math.log(rows.values().count(value));
            }
            if (claim > highest) {
                highest = claim;
                best = row;
            }
        }
        return copies.item(copies.start(best));
    }
}
