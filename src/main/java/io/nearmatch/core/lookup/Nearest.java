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
        static final Comparator<Entry> RANK =
                Comparator.comparingLong(Entry::distance).thenComparingInt(Entry::index);
    }

    private final Dictionary dictionary;
    private final int[] pattern;
    private final Costs costs;
    private final int limit;
    private final Comparer comparer;
    private final Work work;
    private final PriorityQueue<Entry> worstFirst = new PriorityQueue<>(Entry.RANK.reversed());
    private long bound;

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

    /** No entry further away can be listed. It only ever falls. */
    long bound() {
        return bound;
    }

    /** Works out the entry's distance, and keeps it if it ranks high enough. */
    void examine(int index) {
        boolean full = worstFirst.size() == limit;
        long wanted = full && index > worstFirst.element().index() ? bound - 1 : bound;
        work.tick(50);
        if (costs.forcedGaps(dictionary.length(index), pattern.length) > wanted) {
            return;
        }
        int[] text = dictionary.symbols(index, work);
        long distance = comparer.distance(text, pattern, costs, wanted);
        work.release((long) Integer.BYTES * text.length);
        if (distance <= wanted) {
            if (full) {
                worstFirst.remove();
            }
            worstFirst.add(new Entry(index, distance));
            bound = worstFirst.size() == limit ? worstFirst.element().distance() : bound;
        }
    }

    List<Entry> ranked() {
        return worstFirst.stream().sorted(Entry.RANK).toList();
    }
}
