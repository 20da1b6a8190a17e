package io.nearmatch.core.clusters;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.score.Trigrams;

/**
 * A cosine join that indexes only each entry's rarest pieces, after Bayardo, Ma and Srikant.
 *
 * <p>Take the rarest piece that two entries share. Their cosine is at most the product of their norms from that piece on.
 * So an entry is indexed only as far as its norm reaches the threshold, and most postings fail on the product alone.
 */
public final class PrefixFilter implements ClusterEngine {
    /** Covers the rounding of the norms to floats. */
    private static final double MARGIN = 1e-6;

    @Override
    public String name() {
        return "prefix-filter";
    }

    @Override
    public String description() {
        return "Indexes each entry's rarest pieces, and measures only entries that share enough of those. Serves trigram.";
    }

    @Override
    public boolean supports(ClusterJob job) {
        return job.measure == Score.TRIGRAM;
    }

    @Override
    public double estimate(ClusterJob job) {
        return job.pairs();
    }

    @Override
    public void link(ClusterJob job, Forest forest, Work work) {
        if (job.bound.forScore() == Score.WHOLE) {
            // This bound links even entries that share no piece.
            for (int place = 1; place < job.distinct.size(); place++) {
                forest.join(0, place);
            }
            return;
        }
        Postings postings = new Postings(job, forest, work);
        job.eachPlace(work, own -> new CosineLinker(job, postings, forest, own)::link);
    }

    /** The entries that have each piece among their rarest, by place. */
    private static final class Postings {
        final Trigrams trigrams;
        final double threshold;
        final PieceSketches sketches;
        final Buckets buckets;

        /** By slot: the norm of its entry's unit vector from this piece on. */
        final float[] norms;

        /** By place: where its postings start in {@link #pieces} and {@link #slots}. */
        final int[] starts;

        final int[] pieces;
        final int[] slots;

        private interface PieceSink {
            void accept(int piece, double norm);
        }

        Postings(ClusterJob job, Forest forest, Work work) {
            this.trigrams = (Trigrams) job.index();
            this.threshold = Score.leastWithin(job.bound.forScore()) - MARGIN;
            this.sketches = new PieceSketches(job, trigrams, threshold, work);
            this.starts = work.ints(job.distinct.size() + 1L);
            int[] all = work.ints(job.distinct.dictionary.totalLength());
            int[] count = {0};
            for (int place = 0; place < job.distinct.size(); place++) {
                eachIndexed(job, place, (piece, norm) -> all[count[0]++] = piece, work);
                starts[place + 1] = count[0];
            }
            this.pieces = work.resize(all, count[0]);
            this.buckets = new Buckets(trigrams.distinctPieces(), pieces, forest, work);
            this.slots = work.ints(pieces.length);
            work.reserve((long) Float.BYTES * pieces.length);
            this.norms = new float[pieces.length];
            count[0] = 0;
            for (int place = 0; place < job.distinct.size(); place++) {
                int entry = place;
                PieceSink post = (piece, norm) -> {
                    slots[count[0]] = buckets.add(piece, entry);
                    norms[slots[count[0]++]] = (float) norm;
                };
                eachIndexed(job, place, post, work);
            }
        }

        private void eachIndexed(ClusterJob job, int place, PieceSink sink, Work work) {
            int entry = job.distinct.origin(place);
            double squares = 1;
            for (int at = job.list.start(entry); at < job.list.start(entry + 1) && squares >= threshold * threshold; ) {
                int next = trigrams.pastRepeats(entry, at);
                double part = (next - at) * trigrams.weight(trigrams.pieceAt(at)) * trigrams.inverseNorm(entry);
                sink.accept(trigrams.pieceAt(at), Math.sqrt(squares));
                squares -= part * part;
                at = next;
                work.tick(20);
            }
        }
    }

    private static final class CosineLinker {
        private final DistinctEntries distinct;
        private final Dictionary list;
        private final Postings postings;
        private final Trigrams trigrams;
        private final PieceSketches sketches;
        private final Buckets buckets;
        private final float[] norms;
        private final long bound;
        private final Forest forest;
        private final Work work;

        /** By piece: what one occurrence in another entry adds to its product with the current one. */
        private final double[] factors;

        private final int[] candidates;

        /** By place: one more than the place that it was last measured against. */
        private final int[] measuredWith;

        CosineLinker(ClusterJob job, Postings postings, Forest forest, Work work) {
            this.distinct = job.distinct;
            this.list = job.list;
            this.postings = postings;
            this.trigrams = postings.trigrams;
            this.sketches = postings.sketches;
            this.buckets = postings.buckets;
            this.norms = postings.norms;
            this.bound = job.bound.forScore();
            this.forest = forest;
            this.work = work;
            this.factors = work.doubles(trigrams.distinctPieces());
            this.candidates = work.ints(distinct.size());
            this.measuredWith = work.ints(distinct.size());
        }

        /** Links the entry with those before it. */
        void link(int place) {
            int entry = distinct.origin(place);
            for (int at = list.start(entry); at < list.start(entry + 1); at++) {
                int piece = trigrams.pieceAt(at);
                factors[piece] += trigrams.weight(piece) * trigrams.weight(piece) * trigrams.inverseNorm(entry);
            }
            for (int at = postings.starts[place]; at < postings.starts[place + 1]; at++) {
                int piece = postings.pieces[at];
                int own = postings.slots[at];
                boolean crowded = buckets.isLong(piece, own) && join(place, buckets.entry(own - 1));
                float least = (float) (postings.threshold / norms[own]);
                joinAmong(place, crowded ? collectOutside(place, piece, own, least) : collect(piece, own, least));
            }
            for (int at = list.start(entry); at < list.start(entry + 1); at++) {
                factors[trigrams.pieceAt(at)] = 0;
            }
            work.tick(50 + 5L * list.length(entry));
        }

        /** Returns how many candidates it found. About half pass, so the test is arithmetic and no branch. */
        private int collect(int piece, int to, float least) {
            int count = 0;
            for (int slot = buckets.from(piece); slot < to; slot++) {
                candidates[count] = buckets.entry(slot);
                count += ~Float.floatToRawIntBits(norms[slot] - least) >>> 31;
            }
            work.tick(to - buckets.from(piece));
            return count;
        }

        /** The same without the entry's own cluster. */
        private int collectOutside(int place, int piece, int to, float least) {
            int count = 0;
            for (int slot = buckets.from(piece); slot < to; work.tick(10)) {
                int other = buckets.entry(slot);
                if (forest.areJoined(place, other)) {
                    slot = buckets.pastCluster(slot, to);
                } else if (norms[slot++] >= least) {
                    candidates[count++] = other;
                }
            }
            return count;
        }

        private void joinAmong(int place, int count) {
            for (int i = 0; i < count; i++) {
                if (sketches.mayLink(place, candidates[i])) {
                    join(place, candidates[i]);
                }
            }
            work.tick((long) count * sketches.steps());
        }

        /** Returns whether the other entry is now in one cluster with the current one. */
        private boolean join(int place, int other) {
            if (measuredWith[other] != place + 1 && !forest.areJoined(place, other)) {
                measuredWith[other] = place + 1;
                int entry = distinct.origin(other);
                double product = 0;
                for (int at = list.start(entry); at < list.start(entry + 1); at++) {
                    product += factors[trigrams.pieceAt(at)];
                }
                work.tick(50 + 2L * list.length(entry));
                if (Score.distance(product * trigrams.inverseNorm(entry)) <= bound) {
                    forest.join(place, other);
                }
            }
            return forest.areJoined(place, other);
        }
    }
}
