package io.nearmatch.core;

import java.util.Arrays;

/** A growing list of numbers, charged to a job, with a sort that keeps to the job's deadline. */
public final class LongList {
    /** The JDK sorts this many in a few milliseconds. */
    private static final int UNINTERRUPTED_SORT = 1 << 16;

    private final Work work;
    private long[] values = new long[0];
    private int size;

    public LongList(Work work) {
        this.work = work;
    }

    /** Two non-negative numbers that sort by the first, then the second. */
    public static long pack(int major, int minor) {
        return (long) major << Integer.SIZE | minor;
    }

    public static int major(long packed) {
        return (int) (packed >>> Integer.SIZE);
    }

    public static int minor(long packed) {
        return (int) packed;
    }

    public void add(long value) {
        if (size == values.length) {
            values = work.resize(values, size + size / 2L + 16);
        }
        values[size++] = value;
    }

    /** Adds a packed range, or extends the latest one if this starts at most {@code joinWithin} after it ends. */
    public void addRange(int from, int to, int joinWithin) {
        if (size > 0 && from - minor(values[size - 1]) <= joinWithin) {
            values[size - 1] = pack(major(values[size - 1]), to);
        } else {
            add(pack(from, to));
        }
    }

    public void setLast(long value) {
        values[size - 1] = value;
    }

    public long get(int index) {
        return values[index];
    }

    public int size() {
        return size;
    }

    /** Keeps the first so many values. */
    public void truncate(int length) {
        size = length;
    }

    public void clear() {
        size = 0;
    }

    public void sort() {
        sortFrom(0);
    }

    public void sortFrom(int index) {
        sort(values, index, size, work);
    }

    /** Sorts non-negative values. Long ranges are first split by their highest differing bit. */
    public static void sort(long[] values, int from, int to, Work work) {
        if (to - from <= UNINTERRUPTED_SORT) {
            Arrays.sort(values, from, to);
            work.tick(30L * (to - from));
            return;
        }
        long differing = 0;
        boolean sorted = true;
        for (int i = from + 1; i < to; i++) {
            differing |= values[i] ^ values[from];
            sorted &= values[i - 1] <= values[i];
            work.tick(1);
        }
        if (sorted) {
            return;
        }
        long bit = Long.highestOneBit(differing);
        int split = from;
        for (int i = from; i < to; i++) {
            long value = values[i];
            if ((value & bit) == 0) {
                values[i] = values[split];
                values[split++] = value;
            }
            work.tick(3);
        }
        sort(values, from, split, work);
        sort(values, split, to, work);
    }
}
