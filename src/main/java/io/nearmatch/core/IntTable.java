package io.nearmatch.core;

import java.security.SecureRandom;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * A hash table with non-negative ints as its values, by linear probing, so that inner loops box nothing.
 *
 * <p>It holds its keys if they fit a long. Longer ones, such as strings, stay with the caller, who gives a hash and says
 * whether a value is that of the key in hand. Whatever may grow the table takes the work that it was first charged to,
 * so that a finished table keeps no job alive. Threads may share one that no longer changes.
 */
public final class IntTable {
    public static final int ABSENT = -1;

    /** Odd and drawn at start-up, so that no caller can choose keys that collide. */
    private static final long MULTIPLIER = new SecureRandom().nextLong() | 1;

    private static final long HASH_BITS = -1L << Integer.SIZE;
    private static final int FEWEST_SLOTS = 4;

    /** The words of a slot: the top half of the hash beside the value plus one, and then the key if it is held. */
    private final int width;

    private long[] words;
    private int shift;
    private int size;

    private IntTable(int width, int expected, Work work) {
        this.width = width;
        this.words = work.longs(width * Math.max(FEWEST_SLOTS, Long.highestOneBit(4L * Math.max(1, expected) - 1)));
        this.shift = Long.numberOfLeadingZeros(words.length - 1L);
    }

    /** For keys that are longs, at 32 to 64 bytes each. It grows once it has more than were expected. */
    public static IntTable ofLongs(int expected, Work work) {
        return new IntTable(2, expected, work);
    }

    /** For keys that the caller compares, at 16 to 32 bytes each. */
    public static IntTable ofHashes(int expected, Work work) {
        return new IntTable(1, expected, work);
    }

    /** The hash of a string that is one symbol longer. That of the empty string is 0. */
    public static long extend(long hash, int symbol) {
        return (Long.rotateLeft(hash, Integer.SIZE) + symbol + 1) * MULTIPLIER;
    }

    public int size() {
        return size;
    }

    public void clear() {
        Arrays.fill(words, 0);
        size = 0;
    }

    /** The key's value, or {@link #ABSENT}. */
    public int get(long key) {
        return valueAt(slot(key));
    }

    public void put(long key, int value, Work work) {
        store(slot(key), key, value, work);
    }

    /** The key's value. A new key is given the table's size, so that keys are numbered from 0 as they turn up. */
    public int number(long key, Work work) {
        int slot = slot(key);
        return words[slot] != 0 ? valueAt(slot) : store(slot, key, size, work);
    }

    /** The value under this hash that passes the test, or {@link #ABSENT}. */
    public int get(long hash, IntPredicate hasSameKey) {
        return valueAt(slot(hash, hasSameKey));
    }

    /** Returns the value that the key then has. */
    public int putIfAbsent(long hash, IntPredicate hasSameKey, int value, Work work) {
        int slot = slot(hash, hasSameKey);
        return words[slot] != 0 ? valueAt(slot) : store(slot, hash, value, work);
    }

    public void replaceValues(IntUnaryOperator replacement, Work work) {
        for (int slot = 0; slot < words.length; slot += width) {
            if (words[slot] != 0) {
                words[slot] = words[slot] & HASH_BITS | replacement.applyAsInt(valueAt(slot)) + 1L;
            }
            work.tick(3);
        }
    }

    /** The key's slot, or the empty one where it belongs. */
    private int slot(long key) {
        assert width == 2 : "this table holds no keys";
        int slot = (int) (scatter(key) >>> shift) & -2;
        while (words[slot + 1] != key && words[slot] != 0) {
            slot = slot + 2 & words.length - 1;
        }
        return slot;
    }

    private int slot(long hash, IntPredicate hasSameKey) {
        assert width == 1 : "this table compares its own keys";
        long scattered = scatter(hash);
        int slot = (int) (scattered >>> shift);
        while (words[slot] != 0 && !(((words[slot] ^ scattered) & HASH_BITS) == 0 && hasSameKey.test(valueAt(slot)))) {
            slot = slot + 1 & words.length - 1;
        }
        return slot;
    }

    /** One product leaves evenly spaced keys in long runs under some multipliers. */
    private static long scatter(long key) {
        long product = key * MULTIPLIER;
        return (product ^ product >>> Integer.SIZE) * MULTIPLIER;
    }

    private int valueAt(int slot) {
        return (int) words[slot] - 1;
    }

    private int store(int slot, long key, int value, Work work) {
        assert value >= 0;
        size += words[slot] == 0 ? 1 : 0;
        words[slot] = scatter(key) & HASH_BITS | value + 1L;
        if (width == 2) {
            words[slot + 1] = key;
        }
        if (2L * width * size > words.length) {
            grow(work);
        }
        return value;
    }

    private void grow(Work work) {
        long[] old = words;
        words = work.longs(2L * old.length);
        shift--;
        for (int from = 0; from < old.length; from += width) {
            if (old[from] != 0) {
                int slot = (int) (old[from] >>> shift) & -width;
                while (words[slot] != 0) {
                    slot = slot + width & words.length - 1;
                }
                words[slot] = old[from];
                words[slot + width - 1] = old[from + width - 1];
            }
            work.tick(5);
        }
        work.release((long) Long.BYTES * old.length);
    }
}
