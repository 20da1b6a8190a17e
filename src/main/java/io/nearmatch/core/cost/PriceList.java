package io.nearmatch.core.cost;

import io.nearmatch.core.IntTable;
import io.nearmatch.core.Work;

/** The listed prices of symbols, or of pairs. */
final class PriceList {
    static final long UNLISTED = IntTable.ABSENT;

    private final IntTable prices;
    private long cheapest = Costs.NEVER;

    PriceList(int entries, Work work) {
        // Most keys that are asked for are not listed, and a sparse table says so sooner.
        prices = IntTable.ofLongs(2 * entries, work);
    }

    static long pair(int from, int to) {
        return (long) from << Integer.SIZE | to;
    }

    /** Of two prices for one key, the cheaper holds. */
    void offer(long key, long price, Work work) {
        long listed = prices.get(key);
        prices.put(key, Math.toIntExact(listed == UNLISTED ? price : Math.min(price, listed)), work);
        cheapest = Math.min(cheapest, price);
    }

    long price(long key) {
        return isEmpty() ? UNLISTED : prices.get(key);
    }

    boolean isEmpty() {
        return cheapest == Costs.NEVER;
    }

    long cheapest() {
        return cheapest;
    }
}
