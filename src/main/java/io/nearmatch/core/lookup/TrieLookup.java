package io.nearmatch.core.lookup;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;

/**
 * Walks a forward and a backward trie (after Mihov and Schulz, 2004), within a radius that grows until it holds enough
 * entries.
 *
 * <p>An alignment within the radius spends at most half of it on the pattern's front, or less than half on its back.
 * Each walk may therefore be strict where its trie branches most.
 */
public final class TrieLookup implements LookupEngine {
    private static final int MOST_ROUNDS = 12;

    @Override
    public String name() {
        return "trie";
    }

    @Override
    public String description() {
        return "Walks forward and backward tries with one table row for each node. Serves every metric.";
    }

    @Override
    public boolean supports(LookupJob job) {
        return true;
    }

    @Override
    public double estimate(LookupJob job) {
        Dictionary dictionary = job.dictionary();
        double building = dictionary.isIndexed() ? 0 : 120.0 * dictionary.totalLength();
        return building + job.patterns() * (5000 + (job.isTight() ? 250 : 2500) * Math.sqrt(dictionary.size()));
    }

    @Override
    public void prepare(Dictionary dictionary, Work work) {
        dictionary.index(work);
    }

    @Override
    public void find(Dictionary dictionary, Nearest nearest, Work work) {
        Dictionary.Tries tries = dictionary.tries(work);
        long[] examined = work.longs(dictionary.size() / Long.SIZE + 1);
        TrieWalk forwards = new TrieWalk(tries.forwards(), false, nearest, examined, work);
        TrieWalk backwards = new TrieWalk(tries.backwards(), true, nearest, examined, work);
        Costs costs = nearest.costs();
        long cheapest = Math.min(costs.cheapestSubstitute(), Math.min(costs.cheapestInsert(), costs.cheapestDelete()));
        long step = Math.max(Costs.UNIT / 4, cheapest);
        long radius = step;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            // A last small step would cost nearly as much as the round before it.
            radius = nearest.bound() < radius + step ? nearest.bound() : radius;
            long visited = forwards.walkHalf(radius) + backwards.walkHalf(radius);
            if (nearest.bound() <= radius) {
                return;
            }
            if (visited > tries.forwards().size() / 4) {
                break;
            }
            radius += Math.max(step, radius / 4);
        }
        forwards.walkWhole();
    }
}
