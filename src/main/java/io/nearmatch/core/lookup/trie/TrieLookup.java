package io.nearmatch.core.lookup.trie;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.list.Trie;
import io.nearmatch.core.lookup.LookupEngine;
import io.nearmatch.core.lookup.LookupJob;
import io.nearmatch.core.lookup.LookupTimings;
import io.nearmatch.core.lookup.Nearest;
import io.nearmatch.core.text.Extent;

/**
 * Walks a forward and a backward trie (after Mihov and Schulz, 2004), within a radius that grows until it holds enough
 * entries.
 *
 * <p>An alignment within the radius spends at most half of it on the pattern's front, or less than half on its back.
 * Each walk may therefore be strict where its trie branches most.
 *
 * <p>Under likelihood the radius also pays for an entry's rarity, so branches of rare entries get less of it.
 */
public final class TrieLookup implements LookupEngine {
    private static final int MOST_ROUNDS = 12;

    // A pattern this long seldom has this many entries within one edit, so looking there first would be wasted.
    private static final int LONG_PATTERN = 9;
    private static final int MANY_ENTRIES = 5;

    // Shares of the greatest penalty. Under likelihood the answer lies further out, and a walk grows more slowly.
    private static final double USUAL_PENALTY = 0.3;
    private static final double PENALTY_IN_A_STEP = 0.15;

    // In edits: how far a word's nearest entry is, and its nearest few.
    private static final double USUAL_NEAREST = 2;
    private static final double USUAL_RADIUS = 4;

    private static final int LONGEST_WORD = 18;

    @Override
    public String name() {
        return "trie";
    }

    @Override
    public String description() {
        return "Walks forward and backward tries with one table row for each node. Serves every edit metric, and a match of whole or prefix.";
    }

    @Override
    public boolean supports(LookupJob job) {
        return LookupEngine.super.supports(job) && job.extent() != Extent.PART;
    }

    @Override
    public double estimate(LookupJob job) {
        Dictionary dictionary = job.dictionary();
        double building = dictionary.hasTries()
                ? 0
                : job.shareOfIndex(LookupTimings.TRIE_INDEX_SYMBOL * (1.0 + dictionary.totalLength()));
        double walking = LookupTimings.TRIE_ROOT_ENTRY
                * Math.pow(LookupTimings.TRIE_GROWTH_PER_EDIT, radius(job))
                * Math.sqrt(dictionary.size());
        return building + LookupTimings.TRIE_PATTERN + walking;
    }

    /** A pattern usually has one near entry, and the next ones are a good part of its length away. */
    private static double radius(LookupJob job) {
        if (job.extent() == Extent.PREFIX) {
            // A few letters are the start of several entries, or one edit from it.
            return Math.min(job.edits(), job.limit() == 1 ? 1 : Math.max(1, job.patternLength() / 4.0));
        }
        if (job.limit() == 1) {
            return Math.min(job.edits(), USUAL_NEAREST);
        }
        // Under weights the other engines are slower, so that in a list of words a try is always worth it.
        double length =
                job.costs().kind() == CostKind.WEIGHTED && job.meanLength() <= LONGEST_WORD ? 0 : job.patternLength();
        return Math.min(job.edits(), Math.max(USUAL_RADIUS, length / 2));
    }

    @Override
    public boolean mayGiveUp() {
        return true;
    }

    @Override
    public void prepare(Dictionary dictionary, Work work) {
        dictionary.tries(work);
    }

    @Override
    public void find(Dictionary dictionary, Nearest nearest, Work work) {
        Dictionary.Tries tries = dictionary.tries(work);
        if (nearest.costs().model().isPartial()) {
            complete(dictionary, tries.forwards(), nearest, work);
            return;
        }
        long[] examined = work.longs(dictionary.size() / Long.SIZE + 1);
        TrieWalk forwards = new TrieWalk(tries.forwards(), false, nearest, examined, work);
        TrieWalk backwards = new TrieWalk(tries.backwards(), true, nearest, examined, work);

        long penalty = nearest.shortlist().greatestPenalty();
        long step = smallestStep(nearest.costs()) + (long) (PENALTY_IN_A_STEP * (double) penalty);
        long radius = step + (long) (USUAL_PENALTY * (double) penalty);
        if (nearest.pattern().length >= LONG_PATTERN
                && nearest.shortlist().limit() >= MANY_ENTRIES
                && nearest.bound() <= radius + step) {
            radius += step;
        }
        for (int round = 0; round < MOST_ROUNDS; round++) {
            // A last small step would cost nearly as much as the round before it.
            radius = nearest.bound() < radius + step ? nearest.shortlist().reach() : radius;
            long visited = forwards.walkHalf(radius) + backwards.walkHalf(radius);
            if (nearest.shortlist().reach() <= radius || nearest.isGivenUp()) {
                return;
            }
            if (visited > tries.forwards().size() / 4) {
                break;
            }
            radius += Math.max(step, radius / 4);
        }
        forwards.walkWhole();
    }

    private static long smallestStep(Costs costs) {
        long cheapest = Math.min(costs.cheapestSubstitute(), Math.min(costs.cheapestInsert(), costs.cheapestDelete()));
        return Math.max(Costs.UNIT / 4, cheapest);
    }

    /** An entry's end is free, so only the forward trie helps. The exact prefix comes first, and often fills the list. */
    private static void complete(Dictionary dictionary, Trie trie, Nearest nearest, Work work) {
        Completions completions = new Completions(dictionary, trie, nearest, work);
        TrieWalk walk = new TrieWalk(trie, nearest, completions, work);
        long step = Math.max(Costs.UNIT / 2, smallestStep(nearest.costs()));
        long distance = 0;
        for (int round = 1; ; round++) {
            walk.walkPrefixes(distance);
            completions.offerAll();
            if (nearest.bound() < Math.max(distance + 1, nearest.costs().cheapestEdit()) || nearest.isGivenUp()) {
                return;
            }
            distance += Math.max(step, distance / 4);
            distance = round == MOST_ROUNDS || nearest.bound() < distance + step ? nearest.bound() : distance;
        }
    }
}
