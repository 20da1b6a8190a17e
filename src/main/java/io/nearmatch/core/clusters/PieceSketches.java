package io.nearmatch.core.clusters;

import io.nearmatch.core.Work;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.score.Trigrams;

/**
 * Each distinct entry's pieces, hashed to bits. A bit that only one entry has is a piece that the other lacks, and lacking
 * pieces of squared weight w leaves a cosine of at most √(1 − w).
 */
final class PieceSketches {
    /** An eighth of the bits are then set, so that most lacking pieces show. */
    private static final int PIECES_PER_WORD = 8;

    private static final int MOST_WORDS = 64;

    private final int words;
    private final long[] bits;

    /** By place: how many of its lightest pieces another entry may lack and still reach the threshold. */
    private final int[] dispensable;

    PieceSketches(ClusterJob job, Trigrams trigrams, double threshold, Work work) {
        Dictionary list = job.list;
        this.words = Math.min(MOST_WORDS, job.meanLength() / PIECES_PER_WORD + 1);
        this.bits = work.longs((long) words * job.distinct.size());
        this.dispensable = work.ints(job.distinct.size());
        for (int place = 0; place < dispensable.length; place++) {
            int entry = job.distinct.origin(place);
            double spare = 1 - threshold * threshold;
            for (int at = list.start(entry + 1) - 1; at >= list.start(entry); at--) {
                int piece = trigrams.pieceAt(at);
                bits[place * words + piece / Long.SIZE % words] |= 1L << piece;
                if (at == list.start(entry) || trigrams.pieceAt(at - 1) != piece) {
                    double part = trigrams.weight(piece) * trigrams.inverseNorm(entry);
                    spare -= part * part;
                    dispensable[place] += spare >= 0 ? 1 : 0;
                }
                work.tick(10);
            }
        }
    }

    /** Rough nanoseconds for {@link #mayLink}. */
    int steps() {
        return 4 + words;
    }

    boolean mayLink(int place, int other) {
        int lacking = 0;
        for (int word = 0; word < words; word++) {
            lacking += Long.bitCount(bits[place * words + word] & ~bits[other * words + word]);
        }
        return lacking <= dispensable[place];
    }
}
