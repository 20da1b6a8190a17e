package io.nearmatch.core.link.rows;

import io.nearmatch.core.Work;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Numbered lists of non-negative ints, end to end in one array. Threads may share them once the last is closed. */
public final class IntLists {
    private final Work work;
    private int[] starts;
    private int[] items;
    private int size;
    private int total;

    public IntLists(Work work) {
        this(work.ints(1), work.ints(0), work);
    }

    private IntLists(int[] starts, int[] items, Work work) {
        this.work = work;
        this.starts = starts;
        this.items = items;
        this.size = starts.length - 1;
        this.total = items.length;
    }

    /** Hears of an item and the list that it belongs to. */
    public interface Sink {
        void add(int list, int item);
    }

    /** Tells of the same items in the same order each time. */
    public interface Filler {
        void fill(Sink sink);
    }

    /** From items that come in any order of lists. Each list keeps the order of its own. */
    public static IntLists gather(int size, Filler filler, Work work) {
        int[] starts = work.ints(size + 1L);
        filler.fill((list, item) -> {
            starts[list + 1]++;
            work.tick(3);
        });
        long total = 0;
        for (int list = 1; list <= size; list++) {
            int length = starts[list];
            starts[list] = (int) total;
            total += length;
        }
        int[] items = work.ints(total);
        filler.fill((list, item) -> {
            items[starts[list + 1]++] = item;
            work.tick(5);
        });
        return new IntLists(starts, items, work);
    }

    /** Adds to the open list. */
    public void add(int item) {
        if (total == items.length) {
            items = work.resize(items, total + total / 2L + 16);
        }
        items[total++] = item;
    }

    /** Closes the open list, sorted and without repeats. */
    public void closeAsSet() {
        int start = starts[size];
        Arrays.sort(items, start, total);
        work.tick(20L * (total - start) + 1);
        int end = start;
        for (int at = start; at < total; at++) {
            if (at == start || items[at] != items[end - 1]) {
                items[end++] = items[at];
            }
        }
        total = end;
        if (++size == starts.length) {
            starts = work.resize(starts, 2L * size);
        }
        starts[size] = total;
    }

    public void sort(int list) {
        Arrays.sort(items, start(list), end(list));
    }

    public int size() {
        return size;
    }

    /** The number of items in all lists. */
    public int total() {
        return total;
    }

    public int start(int list) {
        return starts[list];
    }

    public int end(int list) {
        return starts[list + 1];
    }

    public int length(int list) {
        return starts[list + 1] - starts[list];
    }

    public int item(int at) {
        return items[at];
    }

    /** Where a sorted list has its first item that is at least this one, or its end. */
    public int ceiling(int list, int item) {
        int at = Arrays.binarySearch(items, starts[list], starts[list + 1], item);
        return at < 0 ? -at - 1 : at;
    }

    /** The number of items that two sets have in common. */
    public int shared(int first, int second) {
        int shared = 0;
        for (int i = start(first), j = start(second); i < end(first) && j < end(second); ) {
            int a = items[i];
            int b = items[j];
            shared += a == b ? 1 : 0;
            i += a <= b ? 1 : 0;
            j += b <= a ? 1 : 0;
        }
        return shared;
    }

    /** Writes a list's weights, scaled to unit length, to its items' places in an array as long as {@link #total}. */
    public void weigh(int list, IntToDoubleFunction weight, float[] weights) {
        double squares = 0;
        for (int at = start(list); at < end(list); at++) {
            weights[at] = (float) weight.applyAsDouble(items[at]);
            squares += weights[at] * weights[at];
        }
        float length = (float) Math.sqrt(squares);
        for (int at = start(list); at < end(list); at++) {
            weights[at] /= length;
        }
    }

    /** The dot product of two sets, with weights from {@link #weigh}. */
    public float dot(int first, int second, float[] weights) {
        float sum = 0;
        for (int i = start(first), j = start(second), iEnd = end(first), jEnd = end(second); i < iEnd && j < jEnd; ) {
            int a = items[i];
            int b = items[j];
            if (a == b) {
                sum += weights[i] * weights[j];
            }
            i += a <= b ? 1 : 0;
            j += b <= a ? 1 : 0;
        }
        return sum;
    }
}
