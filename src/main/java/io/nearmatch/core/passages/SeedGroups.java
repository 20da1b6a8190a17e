package io.nearmatch.core.passages;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Groups positions by the phrase that starts there, a word at a time as a radix sort does, until a group is small.
 *
 * <p>A group that is still large at {@code minWords} words is a crowd, in which each position gets one partner. So every
 * phrase of that length that has a copy is paired with one. Position 0 is a separator, and so stands for none.
 */
final class SeedGroups {
    /** A crowd is also paired at this length, since its copies may differ too often to share {@code minWords} words. */
    private static final int CROWD_WORDS = 8;

    /** Leads from a position through all those of its small group that it is to be paired with. */
    final int[] nextCopy;

    /** A position's partner in its crowd, at each of the two lengths. It is empty if there is no crowd. */
    int[][] crowdPartners = new int[0][];

    private final ComparedWords words;
    private final Thresholds thresholds;
    private final BitSet crowded;
    private final Work work;

    /** A group is a range of this array, in rising order. */
    private final int[] positions;

    /** By word, and all zero between splits. */
    private final int[] counts;

    /** The groups left to do: a range, and then the length of its phrase. */
    private int[] pending = new int[0];

    private int pendingSize;
    private long[] keyed = new long[0];

    SeedGroups(ComparedWords words, Thresholds thresholds, BitSet crowded, Work work) {
        this.words = words;
        this.thresholds = thresholds;
        this.crowded = crowded;
        this.work = work;
        this.nextCopy = work.ints(words.ids.length);
        this.positions = work.ints(words.ids.length);
        this.counts = work.ints(words.vocabulary);
        groupByFirstWord();
        while (pendingSize > 0) {
            pendingSize -= 3;
            settle(pending[pendingSize], pending[pendingSize + 1], pending[pendingSize + 2]);
        }
    }

    private void groupByFirstWord() {
        int[] ids = words.ids;
        for (int id : ids) {
            if (id >= 0) {
                counts[id]++;
            }
            work.tick(2);
        }
        for (int id = 0, from = 0; id < counts.length; id++) {
            int to = from + counts[id];
            push(from, to, 1);
            counts[id] = from;
            from = to;
        }
        for (int at = 0; at < ids.length; at++) {
            if (ids[at] >= 0) {
                positions[counts[ids[at]]++] = at;
            }
            work.tick(5);
        }
        Arrays.fill(counts, 0);
    }

    private void push(int from, int to, int length) {
        if (to - from > 1) {
            if (pendingSize == pending.length) {
                pending = work.resize(pending, 2L * pendingSize + 48);
            }
            pending[pendingSize++] = from;
            pending[pendingSize++] = to;
            pending[pendingSize++] = length;
        }
    }

    private void settle(int from, int to, int length) {
        work.tick(10);
        if (!words.alone() && !words.mayPair(positions[from], positions[to - 1])) {
            return;
        }
        if (length >= thresholds.seedWords() && to - from <= mostCopies(length)) {
            link(from, to);
            return;
        }
        if (length == CROWD_WORDS || length == thresholds.minWords()) {
            pairCrowd(from, to, length);
        }
        if (length < thresholds.minWords()) {
            split(from, to, length);
        }
    }

    /** Most copies of a short phrase are chance, and their pairs would grow faster than the text. */
    private int mostCopies(int length) {
        return length == thresholds.minWords() ? Runs.FEW_COPIES : Math.min(Runs.FEW_COPIES, 2 * (length - 2));
    }

    /** Splits a group by the word after its phrase. Those at the end of a file drop out. */
    private void split(int from, int to, int length) {
        if (keyed.length < to - from) {
            keyed = work.resize(keyed, to - from + (to - from) / 8L);
        }
        // A loop of loads alone has many of them in flight.
        for (int i = from; i < to; i++) {
            keyed[i - from] = LongList.pack(words.ids[positions[i] + length], positions[i]);
        }
        work.tick(15L * (to - from));
        int size = 0;
        for (int i = 0; i < to - from; i++) {
            int id = LongList.major(keyed[i]);
            if (id >= 0) {
                keyed[size++] = keyed[i];
                counts[id]++;
            }
        }
        // Once a word's range is laid out, its count gives way to the complement of the next free place there.
        int free = from;
        for (int i = 0; i < size; i++) {
            int id = LongList.major(keyed[i]);
            int count = counts[id];
            if (count > 0) {
                push(free, free + count, length + 1);
                counts[id] = ~free;
                free += count;
            }
            positions[~counts[id]--] = LongList.minor(keyed[i]);
        }
        for (int i = 0; i < size; i++) {
            counts[LongList.major(keyed[i])] = 0;
        }
    }

    private void link(int from, int to) {
        int next = 0;
        for (int i = to - 1; i >= from; i--) {
            nextCopy[positions[i]] = next;
            if (words.alone() || positions[i] > words.border) {
                next = positions[i];
            }
        }
    }

    private void pairCrowd(int from, int to, int length) {
        if (crowdPartners.length == 0) {
            crowdPartners = new int[][] {work.ints(positions.length), work.ints(positions.length)};
        }
        int[] partners = crowdPartners[length == CROWD_WORDS ? 0 : 1];
        if (words.alone()) {
            pairWithNext(from, to, partners);
        } else {
            pairInTurn(from, to, partners);
        }
        for (int i = from; i < to; i++) {
            crowded.set(positions[i], positions[i] + length);
            work.tick(30);
        }
    }

    /** Each gets the next copy that is far enough away, or else the last one before it. */
    private void pairWithNext(int from, int to, int[] partners) {
        int later = from;
        int earlier = from;
        for (int i = from; i < to; i++) {
            int at = positions[i];
            while (later < to && !words.mayPair(at, positions[later])) {
                later++;
            }
            while (words.mayPair(positions[earlier], at)) {
                earlier++;
            }
            partners[at] = later < to ? positions[later] : earlier > from ? positions[earlier - 1] : 0;
        }
    }

    /** The side with more copies goes round and round the other's, which keeps a periodic text to a few diagonals. */
    private void pairInTurn(int from, int to, int[] partners) {
        int middle = -Arrays.binarySearch(positions, from, to, words.border) - 1;
        int inText = middle - from;
        int inOther = to - middle;
        for (int i = 0; i < Math.max(inText, inOther); i++) {
            int a = positions[from + i % inText];
            int b = positions[middle + i % inOther];
            if (inText >= inOther) {
                partners[a] = b;
            } else {
                partners[b] = a;
            }
        }
    }
}
