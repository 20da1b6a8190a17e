package io.nearmatch.core.clusters;

import io.nearmatch.core.Work;
import io.nearmatch.core.clusters.DistinctEntries.Run;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.distance.jaro.JaroWinkler;
import io.nearmatch.core.list.Dictionary;
import java.util.Arrays;
import java.util.List;

/**
 * Measures two entries only if their lengths, their first symbols and their {@link SlicedBags} leave a link possible. Jaro pairs
 * symbols in almost any order, so linked entries need share no piece that an index could find.
 */
public final class BagJoin implements ClusterEngine {
    @Override
    public String name() {
        return "bag-filter";
    }

    @Override
    public String description() {
        return "Measures only entries of like length that share enough characters. Serves jaro-winkler.";
    }

    @Override
    public boolean supports(ClusterJob job) {
        return job.measure == Score.JARO_WINKLER;
    }

    @Override
    public double estimate(ClusterJob job) {
        return job.pairs();
    }

    @Override
    public void link(ClusterJob job, Forest forest, Work work) {
        SlicedBags bags = new SlicedBags(job.distinct.dictionary, job.meanLength(), work);
        Buckets all = new Buckets(1, work.ints(job.distinct.size()), forest, work);
        long[] heads = work.longs(job.distinct.size());
        for (int place = 0; place < heads.length; place++) {
            all.add(0, place);
            heads[place] = head(job.distinct.dictionary, place);
            work.tick(10);
        }
        job.eachPlace(work, own -> new JaroLinker(job, bags, all, heads, forest, own)::link);
    }

    /** The low halves of the symbols that can earn Winkler's bonus, the first one lowest. */
    private static long head(Dictionary dictionary, int place) {
        long head = 0;
        for (int at = 0; at < Math.min(JaroWinkler.LONGEST_PREFIX, dictionary.length(place)); at++) {
            head |= (long) (char) dictionary.symbolAt(place, at) << Character.SIZE * at;
        }
        return head;
    }

    private static final class JaroLinker {
        /** The sums of this many words stay in the first-level cache. */
        private static final int WORDS_AT_ONCE = 384;

        private static final double MARGIN = 1e-6;

        private final Dictionary dictionary;
        private final List<Run> runs;
        private final SlicedBags bags;
        private final SlicedBags.SharedCounts shared;
        private final long[] heads;
        private final long bound;
        private final Forest forest;
        private final Work work;

        /** One list, in which a slot is its entry's place. */
        private final Buckets all;

        // By the length of the common prefix: what two paired shares must add up to, and so the fewest shared symbols.
        private final double[] leastShares = new double[JaroWinkler.LONGEST_PREFIX + 1];
        private final int[] fewest = new int[leastShares.length];

        /** The shortest that can be linked with the latest entry. Entries only get longer. */
        private int firstRun;

        JaroLinker(ClusterJob job, SlicedBags bags, Buckets all, long[] heads, Forest forest, Work work) {
            this.dictionary = job.distinct.dictionary;
            this.runs = job.distinct.runs;
            this.bags = bags;
            this.shared = bags.new SharedCounts(work);
            this.all = all;
            this.heads = heads;
            this.bound = job.bound.forScore();
            this.forest = forest;
            this.work = work;
            Arrays.setAll(leastShares, prefix -> JaroWinkler.leastShares(Score.leastWithin(bound), prefix));
        }

        /** Links the entry with those before it. */
        void link(int place) {
            while (!aimAt(runs.get(firstRun), place)) {
                firstRun++;
            }
            try (Work.Scope scratch = work.scope()) {
                JaroWinkler jaro = new JaroWinkler(dictionary.symbols(place, scratch), scratch);
                int counted = 0;
                for (int run = firstRun, other = runs.get(run).from(); other < place; ) {
                    while (runs.get(run).to() <= other) {
                        run++;
                    }
                    if (other >= counted) {
                        counted = Math.min(place, (other / Long.SIZE + WORDS_AT_ONCE) * Long.SIZE);
                        shared.count(place, other / Long.SIZE, (counted - 1) / Long.SIZE + 1);
                    }
                    int to = Math.min(counted, runs.get(run).to());
                    other = aimAt(runs.get(run), place) ? linkAmong(place, jaro, other, to) : to;
                }
            }
        }

        /** Sets {@link #fewest}, and returns whether the run's entries have that many symbols. */
        private boolean aimAt(Run run, int place) {
            double perShare = 1 / (1.0 / run.length() + 1.0 / dictionary.length(place));
            for (int prefix = 0; prefix < fewest.length; prefix++) {
                double symbols = Math.ceil(leastShares[prefix] * perShare - MARGIN);
                fewest[prefix] = (int) Math.max(0, Math.min(dictionary.length(place), symbols));
            }
            work.tick(20);
            return fewest[JaroWinkler.LONGEST_PREFIX] <= run.length();
        }

        /** Returns the range's end, or else the end of a stretch of the entry's own cluster. */
        private int linkAmong(int place, JaroWinkler jaro, int from, int to) {
            long[] sameInitial = bags.sameInitial(place);
            for (int word = from / Long.SIZE; word * Long.SIZE < to; word++) {
                long lanes = shared.atLeast(fewest[JaroWinkler.LONGEST_PREFIX], word);
                if (lanes != 0) {
                    lanes &= sameInitial[word] | shared.atLeast(fewest[0], word);
                    lanes &= word == from / Long.SIZE ? -1L << from : -1L;
                }
                for (; lanes != 0; lanes &= lanes - 1) {
                    int other = word * Long.SIZE + Long.numberOfTrailingZeros(lanes);
                    if (other < to && sharesEnough(place, other) && join(place, jaro, other)) {
                        return all.pastCluster(other, place);
                    }
                }
                work.tick(6);
            }
            return to;
        }

        private boolean sharesEnough(int place, int other) {
            int prefix = Long.numberOfTrailingZeros(heads[place] ^ heads[other]) / Character.SIZE;
            work.tick(10);
            return (shared.atLeast(fewest[prefix], other / Long.SIZE) >>> other & 1) != 0;
        }

        /** Returns whether the two are now in one cluster. */
        private boolean join(int place, JaroWinkler jaro, int other) {
            if (forest.areJoined(place, other)) {
                return true;
            }
            double similarity =
                    jaro.similarity(dictionary.symbols(), dictionary.start(other), dictionary.length(other));
            boolean linked = Score.distance(similarity) <= bound;
            if (linked) {
                forest.join(place, other);
            }
            return linked;
        }
    }
}
