package io.nearmatch.core.lookup.score;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.distance.jaro.JaroWinkler;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.LookupJob;
import io.nearmatch.core.lookup.LookupTimings;
import io.nearmatch.core.lookup.Shortlist;

/** Measures only the entries that share enough symbols with the pattern to be listed, were those all in order. */
public final class BagFilter implements ScoreEngine {

    @Override
    public String name() {
        return "bag-filter";
    }

    @Override
    public String description() {
        return "Passes over entries that share too few characters with the pattern. Serves jaro-winkler.";
    }

    @Override
    public boolean supports(LookupJob job) {
        return job.measure() == Score.JARO_WINKLER;
    }

    @Override
    public double estimate(LookupJob job) {
        return LookupTimings.BAG_ENTRY * job.dictionary().size();
    }

    @Override
    public Finder open(ScoreIndex index, Work work) {
        return (pattern, shortlist, scratch) -> find((Bags) index, pattern, shortlist, scratch);
    }

    private static void find(Bags bags, int[] pattern, Shortlist shortlist, Work work) {
        Dictionary dictionary = bags.dictionary();
        JaroWinkler jaro = new JaroWinkler(pattern, work);
        long[] bag = bags.bagOf(pattern, work);
        int m = pattern.length;
        double[] leastShares = new double[JaroWinkler.LONGEST_PREFIX + 1];
        long bound = -1;
        for (int entry = 0; entry < dictionary.size(); entry++) {
            if (bound != shortlist.bound()) {
                bound = shortlist.bound();
                for (int prefix = 0; prefix < leastShares.length; prefix++) {
                    leastShares[prefix] = JaroWinkler.leastShares(Score.leastWithin(bound), prefix);
                }
            }
            int start = dictionary.start(entry);
            int n = dictionary.length(entry);
            long shared = bags.mostShared(entry, n, bag[0], bag[1], m);
            // This is shared / n + shared / m, without the divisions.
            if ((double) (shared * (n + m)) >= leastShares[jaro.prefix(dictionary.symbols(), start, n)] * n * m) {
                shortlist.offer(entry, Score.distance(jaro.similarity(dictionary.symbols(), start, n)));
            }
            work.tick(5);
        }
    }
}
