package io.nearmatch.core.link.dedupe;

import io.nearmatch.core.IntTable;
import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.link.candidates.CandidatePairs;
import io.nearmatch.core.link.rows.Hashes;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Merges the two clusters whose rows are likeliest to be duplicates on average, again and again, so one stray pair joins nothing.
 *
 * <p>Candidate pairs only say which clusters to try. The average is over all their pairs, or a sample, so a cluster may
 * be far larger than a row's list of candidates. It is worked out when a pair reaches the head of the queue, and the
 * pair goes back if it has fallen: the average with a merged cluster is never above that with both its halves.
 */
final class AverageLinkage {
    private static final int SAMPLE = 24;
    private static final double SLACK = 0.03;
    private static final int BYTES_PER_QUEUED = 32;

    /** The probability that two rows are duplicates. */
    interface Judge {
        double probability(int first, int second);
    }

    private final Judge judge;
    private final Work work;

    /** By row: its cluster, which is named after one of its rows. */
    private final int[] clusters;

    /** By cluster: its rows, with room to spare; its size; its weakest merge; and a number that is new after each merge. */
    private final int[][] members;

    private final int[] sizes;
    private final float[] confidences;
    private final int[] versions;
    private int nextVersion;

    AverageLinkage(int rows, Judge judge, Work work) {
        this.judge = judge;
        this.work = work;
        this.clusters = work.ints(rows);
        this.sizes = work.ints(rows);
        this.versions = work.ints(rows);
        this.confidences = work.floats(rows);
        work.reserve(48L * rows);
        this.members = new int[rows][];
        Arrays.setAll(members, row -> new int[] {row});
        Arrays.setAll(clusters, row -> row);
        Arrays.setAll(versions, row -> row);
        Arrays.fill(sizes, 1);
        Arrays.fill(confidences, 1);
        this.nextVersion = rows;
    }

    /** Merges while the average is at least {@code least}. A higher bound only stops the same merges sooner. */
    void merge(CandidatePairs pairs, float[] probabilities, double least) {
        try (Work.Scope scratch = work.scope()) {
            LongList fresh = new LongList(scratch);
            for (int pair = 0; pair < pairs.size(); pair++) {
                if (probabilities[pair] >= least) {
                    fresh.add(entry(probabilities[pair], pair));
                }
                work.tick(3);
            }
            fresh.sort();
            PriorityQueue<Long> fallen = new PriorityQueue<>(Comparator.reverseOrder());
            IntTable averages = IntTable.ofLongs(0, scratch);
            int next = fresh.size() - 1;
            while (next >= 0 || !fallen.isEmpty()) {
                long entry = fallen.isEmpty() || next >= 0 && fresh.get(next) > fallen.element()
                        ? fresh.get(next--)
                        : fallen.remove();
                work.tick(50);
                int pair = LongList.minor(entry);
                int a = clusters[pairs.first(pair)];
                int b = clusters[pairs.second(pair)];
                if (a == b) {
                    continue;
                }
                float height = Float.intBitsToFloat(LongList.major(entry));
                long key = LongList.pack(Math.min(versions[a], versions[b]), Math.max(versions[a], versions[b]));
                int known = averages.get(key);
                float average = known != IntTable.ABSENT
                        ? Float.intBitsToFloat(known)
                        : sizes[a] + sizes[b] == 2 ? probabilities[pair] : average(a, b);
                if (average >= height - SLACK && average >= least) {
                    join(a, b, Math.min(height, average));
                } else if (known == IntTable.ABSENT) {
                    averages.put(key, Float.floatToIntBits(average), scratch);
                    if (average >= least) {
                        scratch.reserve(BYTES_PER_QUEUED);
                        fallen.add(entry(average, pair));
                    }
                }
            }
        }
    }

    private static long entry(float probability, int pair) {
        return LongList.pack(Float.floatToIntBits(probability), pair);
    }

    private float average(int a, int b) {
        long all = (long) sizes[a] * sizes[b];
        int count = (int) Math.min(all, SAMPLE);
        double sum = 0;
        for (int i = 0; i < count; i++) {
            int first = all > SAMPLE ? (int) ((long) i * sizes[a] / SAMPLE) : i / sizes[b];
            int second = all > SAMPLE ? Hashes.below(sizes[b], i * 0x9E3779B97F4A7C15L) : i % sizes[b];
            sum += judge.probability(members[a][first], members[b][second]);
        }
        return (float) (sum / count);
    }

    private void join(int a, int b, float confidence) {
        int larger = sizes[a] >= sizes[b] ? a : b;
        int smaller = a + b - larger;
        int size = sizes[a] + sizes[b];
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
        confidences[larger] = Math.min(confidence, Math.min(confidences[a], confidences[b]));
    }

    /** The rows of the cluster that is named after this row, if there is one. */
    int[] members(int cluster) {
        return Arrays.copyOf(members[cluster], sizes[cluster]);
    }

    double confidence(int cluster) {
        return confidences[cluster];
    }
}
