package io.nearmatch.core.lookup.score;

import io.nearmatch.core.Work;
import java.util.SplittableRandom;

/** Numbers three-symbol pieces from 0 as they turn up, in an open-addressed table. */
final class PieceNumbers {
    static final int ABSENT = -1;

    private static final int BITS_PER_SYMBOL = 21;
    private static final int FIRST_SLOTS = 64;

    /** Odd and unknown to callers, who could otherwise send pieces that all collide. */
    private static final long MULTIPLIER = new SplittableRandom().nextLong() | 1;

    /** In each slot a piece, and its number plus one. */
    private long[] table;

    private int size;

    PieceNumbers(Work work) {
        table = work.longs(2 * FIRST_SLOTS);
    }

    /** The piece around this position, where a space stands beyond each end. */
    static long piece(int[] symbols, int at) {
        long before = at == 0 ? ' ' : symbols[at - 1];
        long after = at + 1 == symbols.length ? ' ' : symbols[at + 1];
        return (before << BITS_PER_SYMBOL | symbols[at]) << BITS_PER_SYMBOL | after;
    }

    int size() {
        return size;
    }

    int find(long piece) {
        return (int) table[slot(piece) + 1] - 1;
    }

    /** The work is the one that the table was first charged to. */
    int add(long piece, Work work) {
        int slot = slot(piece);
        if (table[slot + 1] != 0) {
            return (int) table[slot + 1] - 1;
        }
        table[slot] = piece;
        table[slot + 1] = ++size;
        if (size > table.length / 4) {
            grow(work);
        }
        return size - 1;
    }

    private void grow(Work work) {
        long[] old = table;
        table = work.longs(2L * old.length);
        for (int from = 0; from < old.length; from += 2) {
            if (old[from + 1] != 0) {
                System.arraycopy(old, from, table, slot(old[from]), 2);
            }
            work.tick(10);
        }
        work.release((long) Long.BYTES * old.length);
    }

    void renumber(int[] newNumbers, Work work) {
        for (int at = 1; at < table.length; at += 2) {
            table[at] = table[at] == 0 ? 0 : newNumbers[(int) table[at] - 1] + 1L;
            work.tick(3);
        }
    }

    private int slot(long piece) {
        int mask = table.length - 2;
        long mixed = piece * MULTIPLIER;
        int slot = (int) ((mixed ^ mixed >>> Integer.SIZE) * MULTIPLIER >>> Long.numberOfLeadingZeros(mask)) & mask;
        while (table[slot + 1] != 0 && table[slot] != piece) {
            slot = (slot + 2) & mask;
        }
        return slot;
    }
}
