package io.nearmatch.core.lookup;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.distance.Comparer;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.list.EntryComparer;
import io.nearmatch.core.partial.PartialComparer;

/** One pattern's search by edits: it measures entries for a shortlist, and keeps an engine to its time. */
public final class Nearest {
    private final Dictionary dictionary;
    private final int[] pattern;
    private final Costs costs;
    private final Shortlist shortlist;
    private final Comparer comparer;
    private final Work work;
    private long lastStep = Long.MAX_VALUE;
    private boolean givenUp;

    public Nearest(Dictionary dictionary, int[] pattern, Costs costs, Shortlist shortlist, Work work) {
        this.dictionary = dictionary;
        this.pattern = pattern;
        this.costs = costs;
        this.shortlist = shortlist;
        this.comparer =
                costs.model().isPartial() ? new PartialComparer(work) : new EntryComparer(costs, pattern.length, work);
        this.work = work;
    }

    public int[] pattern() {
        return pattern;
    }

    public Costs costs() {
        return costs;
    }

    public Shortlist shortlist() {
        return shortlist;
    }

    /** No entry further away can be listed. It only ever falls. */
    public long bound() {
        return shortlist.bound();
    }

    /** Works out the entry's distance, and keeps it if it ranks high enough. */
    public void examine(int index) {
        long wanted = shortlist.wanted(index);
        work.tick(5);
        if (costs.leastGaps(dictionary.length(index), pattern.length) <= wanted && !shortlist.excludes(index)) {
            work.tick(150L + dictionary.length(index));
            try (Work.Scope scratch = work.scope()) {
                shortlist.offer(index, comparer.distance(dictionary.symbols(index, scratch), pattern, costs, wanted));
            }
        }
    }

    /** Lets the engine give up once it has spent this long. */
    public void allow(double nanos) {
        lastStep = (long) (work.steps() + nanos);
    }

    /** If true, the engine stops, and another starts over. */
    public boolean giveUpIfLate() {
        return giveUpUnlessTimeFor(0);
    }

    /** The same ahead of a step that is known to take this long. */
    public boolean giveUpUnlessTimeFor(double nanos) {
        givenUp |= work.steps() + (long) nanos > lastStep;
        return givenUp;
    }

    public boolean isGivenUp() {
        return givenUp;
    }

    public void startOver() {
        shortlist.clear();
        lastStep = Long.MAX_VALUE;
        givenUp = false;
    }
}
