package io.nearmatch.core.passages;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import java.util.BitSet;

/** A list of runs: stretches of words that are equal at two places. One may be listed twice. */
public final class Runs {
    /** Up to this many copies of a passage are all paired with each other. More are a crowd. */
    static final int FEW_COPIES = 8;

    private static final int FIELDS = 3;

    /** The words that the engine saw in a crowd, and so paired with only some of their copies. */
    final BitSet crowded = new BitSet();

    private final ComparedWords words;
    private final Work work;
    private int[] fields = new int[0];
    private int size;

    Runs(ComparedWords words, Work work) {
        this.words = words;
        this.work = work;
        work.reserve(words.ids.length / Byte.SIZE);
    }

    void add(int a, int b, int length) {
        if (size * FIELDS == fields.length) {
            fields = work.resize(fields, (size + size / 2L + 16) * FIELDS);
        }
        fields[size * FIELDS] = a;
        fields[size * FIELDS + 1] = b;
        fields[size * FIELDS + 2] = length;
        size++;
    }

    /** Adds the whole run that two equal words lie in, and returns its number. */
    int addThrough(int a, int b) {
        int before = words.equalWords(a - 1, b - 1, -1, work);
        add(a - before, b - before, before + words.equalWords(a, b, 1, work));
        return size - 1;
    }

    void removeLast() {
        size--;
    }

    int size() {
        return size;
    }

    int a(int run) {
        return fields[run * FIELDS];
    }

    int b(int run) {
        return fields[run * FIELDS + 1];
    }

    int length(int run) {
        return fields[run * FIELDS + 2];
    }

    int aEnd(int run) {
        return a(run) + length(run);
    }

    int bEnd(int run) {
        return b(run) + length(run);
    }

    int diagonal(int run) {
        return b(run) - a(run);
    }

    /** Sorts by {@code a}, which numbers the runs anew. */
    void sort() {
        try (Work.Scope scratch = work.scope()) {
            long[] order = scratch.longs(size);
            for (int run = 0; run < size; run++) {
                order[run] = LongList.pack(a(run), run);
            }
            LongList.sort(order, 0, size, work);
            int[] sorted = work.ints((long) size * FIELDS);
            for (int run = 0; run < size; run++) {
                System.arraycopy(fields, LongList.minor(order[run]) * FIELDS, sorted, run * FIELDS, FIELDS);
                work.tick(5);
            }
            work.release((long) Integer.BYTES * fields.length);
            fields = sorted;
        }
    }
}
