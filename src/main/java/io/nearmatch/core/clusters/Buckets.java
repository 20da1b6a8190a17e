package io.nearmatch.core.clusters;

import io.nearmatch.core.Work;

/**
 * Lists of entries by key, side by side in one array. Room is booked first, and the lists then fill as a join goes on.
 *
 * <p>A list remembers its stretches that are all in one cluster, so that a member of that cluster steps over them. A large
 * cluster then costs its size, and not the square of that. Workers may share full lists, since whatever they note of a
 * stretch stays true.
 */
final class Buckets {
    private static final int LONG_LIST = 256;

    /** For each key, where its list starts and where it ends so far. */
    private final int[] bounds;

    private final int[] entries;

    /** For each slot, a later one up to which all entries are in one cluster; or zero. */
    private final int[] stretchEnds;

    private final Forest forest;

    /** Books a slot for each of {@code booked}, which are keys below {@code keys}. */
    Buckets(int keys, int[] booked, Forest forest, Work work) {
        this.bounds = work.ints(2L * keys);
        this.entries = work.ints(booked.length);
        this.stretchEnds = work.ints(booked.length);
        this.forest = forest;
        for (int key : booked) {
            bounds[2 * key]++;
            work.tick(5);
        }
        for (int key = 0, start = 0; key < keys; key++) {
            int size = bounds[2 * key];
            bounds[2 * key] = start;
            bounds[2 * key + 1] = start;
            start += size;
        }
        work.tick(keys);
    }

    /** Returns the slot. */
    int add(int key, int entry) {
        int slot = bounds[2 * key + 1]++;
        entries[slot] = entry;
        return slot;
    }

    int from(int key) {
        return bounds[2 * key];
    }

    int to(int key) {
        return bounds[2 * key + 1];
    }

    /** If so, measuring the entry before this slot is worth it, to learn early whether most can be stepped over. */
    boolean isLong(int key, int to) {
        return to - from(key) >= LONG_LIST;
    }

    int entry(int slot) {
        return entries[slot];
    }

    /** The first later slot whose entry is in another cluster than this one's, or else one at or after {@code to}. */
    int pastCluster(int slot, int to) {
        int root = forest.root(entries[slot]);
        int end = slot;
        do {
            end = Math.max(end + 1, stretchEnds[end]);
        } while (end < to && forest.root(entries[end]) == root);
        stretchEnds[slot] = end;
        return end;
    }
}
