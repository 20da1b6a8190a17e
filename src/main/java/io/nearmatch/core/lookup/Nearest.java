package io.nearmatch.core.lookup;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.distance.Comparer;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** The entries nearest to one pattern so far, by distance and then index. */
public final class Nearest {
    private static final int BYTES_PER_ENTRY = 40;

    record Entry(int index, long distance) {
        static final Comparator<Entry> RANK = (a, b) ->
                a.distance != b.distance ? Long.compare(a.distance, b.distance) : Integer.compare(a.index, b.index);
    }

    private final Dictionary dictionary;
    private final int[] pattern;
    private final Costs costs;
    private final int limit;
    private final Comparer comparer;
    private final Work work;
    private final PriorityQueue<Entry> worstFirst = new PriorityQueue<>(Entry.RANK.reversed());
    private long bound;
    private long lastStep = Long.MAX_VALUE;
    private boolean givenUp;

    Nearest(Dictionary dictionary, int[] pattern, Costs costs, long bound, int limit, Comparer comparer, Work work) {
        this.dictionary = dictionary;
        this.pattern = pattern;
        this.costs = costs;
        this.bound = bound;
        this.limit = limit;
        this.comparer = comparer;
        this.work = work;
        work.reserve((long) BYTES_PER_ENTRY * Math.min(limit, dictionary.size()));
    }

    int[] pattern() {
        return pattern;
    }

    Costs costs() {
        return costs;
    }

    int limit() {
        return limit;
    }

    /** No entry further away can be listed. It only ever falls. */
    long bound() {
        return bound;
    }

    /** Works out the entry's distance, and keeps it if it ranks high enough. */
    void examine(int index) {
        long wanted = wanted(index);
        work.tick(5);
        if (costs.forcedGaps(dictionary.length(index), pattern.length) <= wanted) {
            work.tick(150L + dictionary.length(index));
            try (Work.Scope scratch = work.scope()) {
                offer(index, comparer.distance(dictionary.symbols(index, scratch), pattern, costs, wanted));
            }
        }
    }

    /** Keeps an entry whose distance is known, if it ranks high enough. */
    void offer(int index, long distance) {
        if (distance <= wanted(index)) {
            if (worstFirst.size() == limit) {
                worstFirst.remove();
            }
            worstFirst.add(new Entry(index, distance));
            bound = worstFirst.size() == limit ? worstFirst.element().distance() : bound;
            work.tick(100);
        }
    }

    private long wanted(int index) {
        return worstFirst.size() == limit && index > worstFirst.element().index() ? bound - 1 : bound;
    }

    /** Lets the engine give up once it has spent this long. */
    void allow(double nanos) {
        lastStep = (long) (work.steps() + nanos);
    }

    /** If true, the engine stops, and another starts over. */
    boolean giveUpIfLate() {
        givenUp |= work.steps() > lastStep;
        return givenUp;
    }

    boolean isGivenUp() {
        return givenUp;
    }

    /** Forgets the entries, but keeps the bound that they proved. */
    void startOver() {
        worstFirst.clear();
        lastStep = Long.MAX_VALUE;
        givenUp = false;
    }

    List<Entry> ranked() {
        return worstFirst.stream().sorted(Entry.RANK).toList();
    }
}
