package io.nearmatch.core.search;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Thousandths;
import io.nearmatch.core.simd.ByteTest;
import io.nearmatch.core.text.Dna;

/** A pattern with its prices and its bound, in thousandths. */
public record Needle(int[] symbols, Costs costs, long bound) {
    private static final int LONGEST_MATCH = Integer.MAX_VALUE / 4;

    /** Refuses an empty pattern, and a bound that would match everywhere. */
    public static Needle of(int[] symbols, CostModel model, Bound bound, Work work) {
        if (symbols.length == 0) {
            throw Refusal.invalid("it is empty once folded. Send at least one character to search for.");
        }
        Costs costs = model.forPattern(symbols.length);
        long k = bound.forPattern(symbols.length);
        long insertAll = 0;
        for (int j = 0; j < symbols.length && insertAll <= k; j++) {
            insertAll += costs.insertAt(symbols, j);
            work.tick(2);
        }
        if (insertAll <= k) {
            throw Refusal.invalid("inserting all of it costs " + Thousandths.toDecimal(insertAll)
                    + ", so the bound would match everywhere. Lower maxDistance or maxErrorRate below that.");
        }
        return new Needle(symbols, costs, k);
    }

    public int length() {
        return symbols.length;
    }

    Needle within(long smallerBound) {
        return new Needle(symbols, costs, smallerBound);
    }

    /** No span at this distance is shorter. */
    int shortestMatch(long distance) {
        return (int) Math.max(1, length() - distance / costs.cheapestInsert());
    }

    /** The bound as a count of unit-cost edits. */
    int edits() {
        return (int) Math.min(length(), bound / Costs.UNIT);
    }

    /** No span at this distance is longer. */
    int longestMatch(long distance) {
        return (int) Math.min(LONGEST_MATCH, length() + distance / costs.cheapestDelete());
    }

    /** Whether the bound affords no edit at all. */
    boolean isExact() {
        long gap = Math.min(costs.cheapestInsert(), costs.cheapestDelete());
        return bound < Math.min(gap, Math.min(costs.cheapestSubstitute(), costs.transpose()));
    }

    /** Whether a match is a window of the pattern's length with few enough mismatches. */
    boolean countsMismatches() {
        return isExact() || costs.kind() == CostKind.HAMMING;
    }

    int mismatchesAllowed() {
        return isExact() ? 0 : edits();
    }

    /** Whether a symbol matches only itself, which IUPAC codes for several bases do not. */
    boolean matchesByEquality() {
        for (int j = 0; costs.isDna() && j < symbols.length; j++) {
            if (!Dna.isSingleBase(symbols[j])) {
                return false;
            }
        }
        return true;
    }

    /** What the low byte of any text symbol that matches this position passes. */
    ByteTest testAt(int index) {
        return costs.isDna() ? new ByteTest(0, ~symbols[index] & 0xFF) : new ByteTest(symbols[index] & 0xFF, 0xFF);
    }
}
