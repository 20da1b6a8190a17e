package io.nearmatch.core.distance.lanes;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import java.util.Arrays;

/** A pattern as the {@link WeightedLanes} that prepared it need it. */
public final class LanePattern {
    final Costs costs;
    final int[] ids;
    final short[] insertions;

    /** The price of inserting all of it. */
    final int allInsertions;

    /** Whether no insertion was lowered. */
    final boolean exact;

    /** For each symbol, the most that deleting an equal one from a text can cost. */
    private final short[] equalDeletions;

    private final int unit;
    private final Work work;

    /** The least that each number of insertions costs. */
    private int[] cheapestInsertions = new int[0];

    private short[] spreadInsertions = new short[0];

    LanePattern(int[] symbols, Costs costs, LanePrices prices, Work work) {
        this.costs = costs;
        this.unit = prices.unit;
        this.work = work;
        this.ids = work.ints(symbols.length);
        this.insertions = work.shorts(symbols.length);
        this.equalDeletions = work.shorts(symbols.length);
        int sum = 0;
        boolean lowered = false;
        for (int row = 0; row < symbols.length; row++) {
            int symbol = symbols[row];
            long price = costs.insertAt(symbols, row);
            ids[row] = prices.id(symbol);
            insertions[row] = prices.gap(price);
            equalDeletions[row] = prices.gap(Math.max(costs.delete(Costs.START, symbol), costs.delete(symbol, symbol)));
            sum += insertions[row];
            lowered |= (long) insertions[row] * prices.unit != price;
        }
        this.allInsertions = sum;
        this.exact = !lowered;
        work.tick(50 + 8L * symbols.length);
    }

    int length() {
        return ids.length;
    }

    /** The insertions, the same in each lane. */
    short[] inEveryLane(int lanes) {
        if (spreadInsertions.length == 0) {
            spreadInsertions = work.shorts((long) length() * lanes);
            for (int row = 0; row < length(); row++) {
                Arrays.fill(spreadInsertions, row * lanes, (row + 1) * lanes, insertions[row]);
            }
        }
        return spreadInsertions;
    }

    /** As {@link Costs#stray}, but from its own insertions, of which few are the cheapest. That takes a sort, once. */
    int stray(int textLength, long bound) {
        if (cheapestInsertions.length == 0) {
            cheapestInsertions = work.ints(length() + 1L);
            Arrays.setAll(cheapestInsertions, count -> count == 0 ? 0 : insertions[count - 1]);
            Arrays.sort(cheapestInsertions);
            for (int count = 1; count <= length(); count++) {
                cheapestInsertions[count] += cheapestInsertions[count - 1];
            }
            work.tick(30L * length());
        }
        int forced = Math.max(0, length() - textLength);
        int forSwaps = costs.hasSwaps() ? 1 : 0;
        int most = (int) Math.min(length(), forced + costs.stray(textLength, length(), bound) - forSwaps);
        while (most > forced
                && (long) cheapestInsertions[most] * unit + (most + textLength - length()) * costs.cheapestDelete()
                        > bound) {
            most--;
        }
        return most - forced + forSwaps;
    }

    /** The most that these rows can save, if no deletion costs over {@code margin} more than a substitution. */
    int mostSaved(int from, int to, int margin) {
        int saved = 0;
        for (int row = from; row < Math.min(to, length()); row++) {
            saved += insertions[row] + Math.max(equalDeletions[row], margin);
        }
        return saved;
    }
}
