package io.nearmatch.core.lookup.score;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.lookup.LookupJob;
import io.nearmatch.core.lookup.LookupTimings;
import io.nearmatch.core.lookup.Shortlist;

/** Adds up all the cosines at once along the postings of the pattern's pieces. O(those postings) for a pattern. */
public final class InvertedIndex implements ScoreEngine {

    @Override
    public String name() {
        return "inverted-index";
    }

    @Override
    public String description() {
        return "Visits only the entries that share a piece with the pattern. Serves trigram.";
    }

    @Override
    public boolean supports(LookupJob job) {
        return job.measure() == Score.TRIGRAM;
    }

    @Override
    public double estimate(LookupJob job) {
        return LookupTimings.POSTINGS_SYMBOL * job.dictionary().totalLength();
    }

    @Override
    public Finder open(ScoreIndex index, Work work) {
        return new Sums((Trigrams) index, work);
    }

    private static final class Sums implements Finder {
        private final Trigrams trigrams;

        /** By entry; all zero between patterns. */
        private final double[] dots;

        private final int[] touched;
        private int count;

        Sums(Trigrams trigrams, Work work) {
            this.trigrams = trigrams;
            this.dots = work.doubles(trigrams.dictionary().size());
            this.touched = work.ints(dots.length);
        }

        @Override
        public void find(int[] pattern, Shortlist shortlist, Work work) {
            Trigrams.Query query = trigrams.query(pattern, work);
            count = 0;
            for (int i = 0; i < query.size(); i++) {
                add(query.pieces()[i], query.factors()[i], work);
            }
            // The holders of the rarest pieces come first, so the bound falls at once.
            double least = Score.leastWithin(shortlist.bound());
            for (int i = 0; i < count; i++) {
                double cosine = dots[touched[i]] * trigrams.inverseNorm(touched[i]);
                if (cosine >= least) {
                    shortlist.offer(touched[i], Score.distance(cosine));
                    least = Score.leastWithin(shortlist.bound());
                }
            }
            shortlist.offerUnrelated(entry -> dots[entry] == 0);
            for (int i = 0; i < count; i++) {
                dots[touched[i]] = 0;
            }
            work.tick(4L * count);
        }

        private void add(int piece, double factor, Work work) {
            int from = trigrams.postingStart(piece);
            int to = trigrams.postingStart(piece + 1);
            for (int at = from; at < to; at++) {
                int entry = trigrams.posting(at);
                if (dots[entry] == 0) {
                    touched[count++] = entry;
                }
                dots[entry] += factor;
            }
            work.tick(10 + 2L * (to - from));
        }
    }
}
