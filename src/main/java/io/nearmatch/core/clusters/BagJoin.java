package io.nearmatch.core.clusters;

import io.nearmatch.core.Work;
import io.nearmatch.core.clusters.DistinctEntries.Run;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.distance.jaro.JaroWinkler;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.score.Bags;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Measures two entries only if their lengths, their first symbols and their {@link Bags} leave a link possible. Jaro pairs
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
        Join join = new Join(job, forest, work);
        for (Run own : job.distinct.runs) {
            for (int run = 0; run < job.distinct.runs.size(); run++) {
                Run other = job.distinct.runs.get(run);
                if (other.length() <= own.length()) {
                    join.link(own, other);
                }
            }
        }
    }

    private static final class Join {
        private final Dictionary dictionary;
        private final Bags bags;
        private final long bound;
        private final Forest forest;
        private final Work work;

        /** One list for each length, under the place of its first entry. */
        private final Buckets byLength;

        private final int[] initials;

        Join(ClusterJob job, Forest forest, Work work) {
            this.dictionary = job.distinct.dictionary;
            this.bags = new Bags(dictionary, work);
            this.bound = job.bound.forScore();
            this.forest = forest;
            this.work = work;
            this.initials = work.ints(dictionary.size());
            Arrays.setAll(initials, place -> dictionary.length(place) == 0 ? -1 : dictionary.symbolAt(place, 0));
            int[] keys = work.ints(dictionary.size());
            job.distinct.runs.forEach(run -> Arrays.fill(keys, run.from(), run.to(), run.from()));
            this.byLength = new Buckets(keys.length, keys, forest, work);
            for (int place = 0; place < keys.length; place++) {
                byLength.add(keys[place], place);
            }
        }

        /** The fewest shared symbols that can link these lengths; more than the shorter has if none can. */
        private int fewestShared(Run own, Run other, int prefix) {
            int low = 0;
            for (int high = other.length() + 1; low < high; ) {
                int shared = (low + high) >>> 1;
                if (Score.distance(JaroWinkler.similarity(shared, 0, prefix, own.length(), other.length())) <= bound) {
                    high = shared;
                } else {
                    low = shared + 1;
                }
            }
            work.tick(100);
            return low;
        }

        void link(Run own, Run other) {
            int withBonus = fewestShared(own, other, JaroWinkler.LONGEST_PREFIX);
            int without = fewestShared(own, other, 0);
            for (int place = own.from(); withBonus <= other.length() && place < own.to(); place++) {
                try (Work.Scope scratch = work.scope()) {
                    link(place, other, withBonus, without, scratch);
                }
            }
        }

        /** A slot of {@link #byLength} is its entry's place. */
        private void link(int place, Run run, int withBonus, int without, Work scratch) {
            IntToDoubleFunction similarity = null;
            int length = dictionary.length(place);
            int to = Math.min(place, run.to());
            long low = bags.low(place);
            long high = bags.high(place);
            int visited = 0;
            for (int other = run.from(); other < to; visited++) {
                int shared = bags.mostShared(other, run.length(), low, high, length);
                if (shared < (initials[other] == initials[place] ? withBonus : without)) {
                    other++;
                } else if (forest.areJoined(place, other)) {
                    other = byLength.pastCluster(other, to);
                } else {
                    if (similarity == null) {
                        similarity = bags.similarityTo(dictionary.symbols(place, scratch), scratch);
                    }
                    if (Score.distance(similarity.applyAsDouble(other)) <= bound) {
                        forest.join(place, other);
                    }
                    other++;
                }
            }
            work.tick(20 + 2L * visited);
        }
    }
}
