package io.nearmatch.core.mentions;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import java.security.SecureRandom;
import java.util.Arrays;

/** A map from a state and a symbol to the next state, by open addressing. All three share one word. */
final class Transitions {
    static final int UNKNOWN = -1;

    private static final int SYMBOL_BITS = 21;
    private static final int STATE_BITS = 21;
    private static final long STATE_MASK = (1L << STATE_BITS) - 1;

    /** Drawn at start-up, so that no caller can choose a text that collides. */
    private static final long MULTIPLIER = new SecureRandom().nextLong() | 1;

    private final Work work;
    private long[] slots;
    private int size;

    Transitions(Work work) {
        this.work = work;
        this.slots = work.longs(1024);
    }

    int size() {
        return size;
    }

    void clear() {
        Arrays.fill(slots, 0);
        size = 0;
    }

    /** The state is not 0, so no key is. */
    int get(int state, int symbol) {
        long found = slots[slot(key(state, symbol))];
        return found == 0 ? UNKNOWN : (int) (found & STATE_MASK);
    }

    void put(int state, int symbol, int next) {
        if (next > STATE_MASK) {
            throw Refusal.tooExpensive(
                    "the bound lets a span run on for millions of characters. Lower it, or raise the costs.");
        }
        slots[slot(key(state, symbol))] = key(state, symbol) << STATE_BITS | next;
        if (4 * ++size > slots.length) {
            long[] old = slots;
            slots = work.longs(4L * old.length);
            for (long entry : old) {
                if (entry != 0) {
                    slots[slot(entry >>> STATE_BITS)] = entry;
                }
                work.tick(2);
            }
            work.release((long) Long.BYTES * old.length);
        }
    }

    private static long key(int state, int symbol) {
        return (long) state << SYMBOL_BITS | symbol;
    }

    private int slot(long key) {
        int slot = (int) (key * MULTIPLIER >>> Long.numberOfLeadingZeros(slots.length - 1L));
        while (slots[slot] != 0 && slots[slot] >>> STATE_BITS != key) {
            slot = slot + 1 & slots.length - 1;
        }
        return slot;
    }
}
