package io.nearmatch.core.search.scan;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.SubstitutionRows;
import io.nearmatch.core.search.Needle;

/**
 * The latest column of an edit table under any costs, cut off below its last cell within the bound (Ukkonen, 1985). The
 * caller gives the price of starting at each position: 0 everywhere makes it Sellers's table.
 */
public final class EditColumn {
    private static final int DEAD = -2;

    private final int[] pattern;
    private final long[] inserts;
    private final Costs costs;
    private long bound;
    private final Work work;
    private final SubstitutionRows substitutions;
    private long[] column;
    private long[] previous;
    private long[] earlier;
    private int before;

    // The deepest cell within the bound, in the latest column and the one before it.
    private int depth;
    private int previousDepth;

    /** For the needle's symbols {@code [from, to)}, last first if the text is read backwards. */
    public EditColumn(Needle needle, int from, int to, boolean backwards, Work work) {
        this.costs = needle.costs();
        this.bound = needle.bound();
        this.work = work;
        this.pattern = work.ints(to - from);
        this.inserts = work.longs(pattern.length);
        for (int j = 0; j < pattern.length; j++) {
            int at = backwards ? to - 1 - j : from + j;
            pattern[j] = needle.symbols()[at];
            inserts[j] = costs.insertAt(needle.symbols(), at);
            work.tick(3);
        }
        this.substitutions = new SubstitutionRows(pattern, costs, work);
        this.column = work.longs(pattern.length + 2L);
        this.previous = work.longs(column.length);
        this.earlier = work.longs(column.length);
    }

    /** It may fall at any time, and rise only before a restart. */
    public void setBound(long newBound) {
        bound = newBound;
    }

    public void restart(long priceOfStart) {
        column[0] = priceOfStart;
        depth = finish(0);
        previousDepth = DEAD;
        before = Costs.START;
    }

    /** Takes in one symbol of the text, which it would cost {@code delete} to drop. */
    public void advance(int symbol, long delete, long priceOfStart) {
        long[] next = earlier;
        long[] left = column;
        long[] farLeft = previous;
        earlier = farLeft;
        previous = left;
        column = next;

        int swapsReach = costs.hasSwaps() ? previousDepth + 2 : 0;
        int reach = Math.min(pattern.length, Math.max(0, Math.max(depth + 1, swapsReach)));
        long[] substitute = substitutions.row(symbol, reach);
        long value = Math.min(priceOfStart, left[0] + delete);
        next[0] = value;
        for (int j = 1; j <= reach; j++) {
            long best = Math.min(Costs.NEVER, Math.min(left[j - 1] + substitute[j - 1], left[j] + delete));
            if (j <= swapsReach && j > 1 && symbol == pattern[j - 2] && before == pattern[j - 1]) {
                best = Math.min(best, farLeft[j - 2] + costs.transpose());
            }
            value = Math.min(best, value + inserts[j - 1]);
            next[j] = value;
        }
        before = symbol;
        previousDepth = depth;
        depth = finish(reach);
        work.fill(Math.max(reach, depth));
        work.tick(5 + 2L * Math.max(reach, depth));
    }

    /** Runs on down by insertions, seals the column, and returns its deepest cell within the bound. */
    private int finish(int filled) {
        int j = filled;
        while (j < pattern.length && column[j] + inserts[j] <= bound) {
            column[j + 1] = column[j] + inserts[j];
            j++;
        }
        column[j + 1] = Costs.NEVER;
        while (j >= 0 && column[j] > bound) {
            j--;
        }
        return j < 0 ? DEAD : j;
    }

    public boolean hasMatch() {
        return depth == pattern.length;
    }

    /** The whole pattern's cell, if {@link #hasMatch}. */
    public long distance() {
        return column[pattern.length];
    }

    /** The longest prefix of the pattern whose cell is within the bound; negative if none is. */
    public int depth() {
        return depth;
    }

    /** A prefix's cell, up to {@link #depth}. It is exact if it is within the bound. */
    public long distance(int prefix) {
        return column[prefix];
    }

    /** Whether only a new start could lead to a match. */
    public boolean isDead() {
        return depth == DEAD && previousDepth == DEAD;
    }
}
