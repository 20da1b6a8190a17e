package io.nearmatch.core.link.pairing;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.link.LinkEngine.LinkJob;
import io.nearmatch.core.link.Odds;
import io.nearmatch.core.link.RowLinks;
import io.nearmatch.core.link.candidates.CandidatePairs;
import io.nearmatch.core.link.rows.IntLists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Takes the surest pairs first, while their rows are free. Equal rows are used up in the caller's order. */
final class Assignment {
    private static final int BYTES_PER_LINK = 56;

    /** A row is outdone if its cosine with the partner is at least this, and this share of its rival's. */
    private static final double OUTDONE_COSINE = 0.6;

    private static final double NEAR_EQUAL = 0.85;

    private final LinkJob job;
    private final CandidatePairs pairs;
    private final IntLists copies;
    private final int[] used;

    private Assignment(LinkJob job, CandidatePairs pairs, Work work) {
        this.job = job;
        this.pairs = pairs;
        this.copies = job.rows().copies();
        this.used = work.ints(job.rows().size());
    }

    static RowLinks of(LinkJob job, CandidatePairs pairs, double[] confidences, Rivals rivals, Work work) {
        try (Work.Scope scratch = work.scope()) {
            Assignment assignment = new Assignment(job, pairs, scratch);
            LongList ranked = new LongList(scratch);
            for (int pair = 0; pair < pairs.size(); pair++) {
                if (Odds.rounded(confidences[pair]) >= job.minConfidence()) {
                    ranked.add(LongList.pack(Float.floatToIntBits((float) confidences[pair]), pair));
                }
                work.tick(5);
            }
            ranked.sort();
            List<RowLinks.Pair> links = new ArrayList<>();
            for (int rank = ranked.size() - 1; rank >= 0; rank--) {
                int pair = LongList.minor(ranked.get(rank));
                assignment.take(pair, Odds.rounded(confidences[pair]), links, work);
            }
            links.sort(Comparator.comparingInt(RowLinks.Pair::left));
            return new RowLinks(links, job.manyToOne() ? 0 : assignment.outdone(rivals, work));
        }
    }

    private void take(int pair, double confidence, List<RowLinks.Pair> links, Work work) {
        int left = pairs.first(pair);
        int right = pairs.second(pair);
        while (free(left) > 0 && free(right) > 0) {
            work.reserve(BYTES_PER_LINK);
            work.tick(100);
            links.add(new RowLinks.Pair(nextCopy(left), nextCopy(right), left, right, confidence));
            used[left]++;
            used[right] += job.manyToOne() ? 0 : 1;
        }
    }

    private int free(int row) {
        return copies.length(row) - used[row];
    }

    private int nextCopy(int row) {
        return copies.item(copies.start(row) + used[row]);
    }

    private int outdone(Rivals rivals, Work work) {
        int outdone = 0;
        for (int row = 0; row < used.length; row++) {
            int pair = rivals.bestPair(row);
            if (!job.rows().isRight(row) && pair >= 0) {
                double cosine = pairs.cosine(pair);
                double rival = rivals.besides(pairs.second(pair), pair);
                boolean contested = cosine >= OUTDONE_COSINE
                        && rivals.besides(row, pair) < NEAR_EQUAL * cosine
                        && Math.min(cosine, rival) >= NEAR_EQUAL * Math.max(cosine, rival);
                outdone += used[row] > 0 || contested ? free(row) : 0;
            }
            work.tick(10);
        }
        return outdone;
    }
}
