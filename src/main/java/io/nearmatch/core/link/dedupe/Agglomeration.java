package io.nearmatch.core.link.dedupe;

import io.nearmatch.core.IntTable;
import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.link.Odds;
import io.nearmatch.core.link.candidates.CandidatePairs;
import java.util.Arrays;

/**
 * Merges clusters, surest first, by how likely the rows of the smaller are to belong to the larger as a whole. So one
 * stray pair joins nothing.
 *
 * <p>Candidate pairs only say which clusters to try, so a cluster may be far larger than a row's list of candidates.
 */
final class Agglomeration {
    /** The bar is lowered in these steps, so that the order of merges hardly depends on where it stops. */
    private static final double[] BARS = {0.99, 0.95, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0};

    /** A cluster that has grown may win rows that it could not before, so the last bar gets up to so many passes. */
    private static final int LAST_PASSES = 4;

    /** Two clusters are tried if a pair between them has this share of the bar. */
    private static final double PROMISING = 0.02;

    private static final int SMALLER_SAMPLE = 4;
    private static final int LARGER_SAMPLE = 12;
    private static final int BYTES_PER_MEMBER = 48;

    private final MatchWeights weights;
    private final CandidatePairs pairs;
    private final float[] probabilities;
    private final Work work;

    /** By row: its cluster, which is named after one of its rows. */
    private final int[] clusters;

    /** By cluster: its rows, with room to spare; its size; its weakest merge; and a number that is new after each merge. */
    private final int[][] members;

    private final int[] sizes;
    private final float[] confidences;
    private final int[] versions;
    private int nextVersion;

    /** The probabilities, as bits, of the pairs of versions that stayed apart. */
    private final IntTable refused;

    /** {@code probabilities} are those of the pairs, each taken alone. */
    Agglomeration(int rows, MatchWeights weights, CandidatePairs pairs, float[] probabilities, Work work) {
        this.weights = weights;
        this.pairs = pairs;
        this.probabilities = probabilities;
        this.work = work;
        this.clusters = work.ints(rows);
        this.sizes = work.ints(rows);
        this.versions = work.ints(rows);
        this.confidences = work.floats(rows);
        this.refused = IntTable.ofLongs(0, work);
        work.reserve((long) BYTES_PER_MEMBER * rows);
        this.members = new int[rows][];
        Arrays.setAll(members, row -> new int[] {row});
        Arrays.setAll(clusters, row -> row);
        Arrays.setAll(versions, row -> row);
        Arrays.fill(sizes, 1);
        Arrays.fill(confidences, 1);
        this.nextVersion = rows;
    }

    void mergeDownTo(double least) {
        LongList ranked = new LongList(work);
        for (int pair = 0; pair < pairs.size(); pair++) {
            if (probabilities[pair] >= PROMISING * least) {
                ranked.add(LongList.pack(Float.floatToIntBits(probabilities[pair]), pair));
            }
            work.tick(3);
        }
        ranked.sort();
        int[] open = work.ints(ranked.size());
        Arrays.setAll(open, rank -> LongList.minor(ranked.get(ranked.size() - 1 - rank)));
        int count = open.length;
        for (int step = 0; BARS[step] > least; step++) {
            count = pass(open, count, BARS[step], step == 0 ? BARS[0] : PROMISING * BARS[step]);
        }
        for (int pass = 0, before = -1; pass < LAST_PASSES && before != nextVersion; pass++) {
            before = nextVersion;
            count = pass(open, count, least, 0);
        }
    }

    /** Tries the open pairs that are likely enough, and returns how many are still between two clusters. */
    private int pass(int[] open, int count, double bar, double leastTried) {
        int kept = 0;
        for (int rank = 0; rank < count; rank++) {
            int pair = open[rank];
            int a = clusters[pairs.first(pair)];
            int b = clusters[pairs.second(pair)];
            if (a != b && !(probabilities[pair] >= leastTried && merges(pair, a, b, bar))) {
                open[kept++] = pair;
            }
            work.tick(20);
        }
        return kept;
    }

    private boolean merges(int pair, int a, int b, double bar) {
        int larger = sizes[a] >= sizes[b] ? a : b;
        int smaller = a + b - larger;
        float probability = probabilities[pair];
        if (sizes[larger] > 1) {
            long key = LongList.pack(Math.min(versions[a], versions[b]), Math.max(versions[a], versions[b]));
            int known = refused.get(key);
            probability = known == IntTable.ABSENT ? belonging(smaller, larger) : Float.intBitsToFloat(known);
            if (Odds.rounded(probability) < bar) {
                refused.put(key, Float.floatToIntBits(probability), work);
            }
        }
        if (Odds.rounded(probability) < bar) {
            return false;
        }
        join(smaller, larger, probability);
        return true;
    }

    private float belonging(int smaller, int larger) {
        int[] known = sample(larger, LARGER_SAMPLE);
        int[] newcomers = sample(smaller, SMALLER_SAMPLE);
        double sum = 0;
        for (int row : newcomers) {
            sum += weights.belonging(row, sizes[smaller], known, sizes[larger], work);
        }
        return (float) (sum / newcomers.length);
    }

    private int[] sample(int cluster, int most) {
        int[] sample = new int[Math.min(most, sizes[cluster])];
        Arrays.setAll(sample, i -> members[cluster][(int) ((long) i * sizes[cluster] / sample.length)]);
        return sample;
    }

    private void join(int smaller, int larger, float confidence) {
        int size = sizes[smaller] + sizes[larger];
        if (size > members[larger].length) {
            members[larger] = Arrays.copyOf(members[larger], 2 * size);
        }
        for (int i = 0; i < sizes[smaller]; i++) {
            clusters[members[smaller][i]] = larger;
            members[larger][sizes[larger] + i] = members[smaller][i];
        }
        work.tick(5L * sizes[smaller]);
        members[smaller] = new int[0];
        sizes[smaller] = 0;
        sizes[larger] = size;
        versions[larger] = nextVersion++;
        confidences[larger] = Math.min(confidence, Math.min(confidences[smaller], confidences[larger]));
    }

    /** The rows of the cluster that is named after this row, if there is one. */
    int[] members(int cluster) {
        return Arrays.copyOf(members[cluster], sizes[cluster]);
    }

    double confidence(int cluster) {
        return confidences[cluster];
    }
}
