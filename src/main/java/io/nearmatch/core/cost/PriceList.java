package io.nearmatch.core.cost;

import java.util.Arrays;
import java.util.SplittableRandom;

/** An open-addressed map from a symbol or a pair to its price. Inner loops read it, so nothing is boxed. */
final class PriceList {
    static final long UNLISTED = -2;

    private static final long FREE = -1;

    /** Odd and unknown to callers, who could otherwise list entries that all collide. */
    private static final long MULTIPLIER = new SplittableRandom().nextLong() | 1;

    private final long[] keys;
    private final long[] prices;
    private final int shift;
    private long cheapest = Costs.NEVER;

    PriceList(int entries) {
        int slots = Integer.highestOneBit(Math.max(1, entries)) * 4;
        keys = new long[slots];
        prices = new long[slots];
        shift = Long.numberOfLeadingZeros(slots - 1);
        Arrays.fill(keys, FREE);
        Arrays.fill(prices, UNLISTED);
    }

    static long pair(int from, int to) {
        return (long) from << Integer.SIZE | to;
    }

    /** Of two prices for one key, the cheaper holds. */
    void offer(long key, long price) {
        int slot = slot(key);
        prices[slot] = keys[slot] == FREE ? price : Math.min(price, prices[slot]);
        keys[slot] = key;
        cheapest = Math.min(cheapest, price);
    }

    long price(long key) {
        return isEmpty() ? UNLISTED : prices[slot(key)];
    }

    boolean isEmpty() {
        return cheapest == Costs.NEVER;
    }

    long cheapest() {
        return cheapest;
    }

    private int slot(long key) {
        int slot = (int) (key * MULTIPLIER >>> shift);
        while (keys[slot] != key && keys[slot] != FREE) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }
}
