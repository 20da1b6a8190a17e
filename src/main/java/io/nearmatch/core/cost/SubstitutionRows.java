package io.nearmatch.core.cost;

import io.nearmatch.core.Work;

/**
 * The cost of turning a text symbol into each symbol of one pattern, worked out as far as it is needed.
 *
 * <p>A fixed number of rows is kept, so memory is linear in the pattern whatever the alphabet.
 */
public final class SubstitutionRows {
    private static final int MOST_ROWS = 256;
    private static final int MOST_CELLS = 1 << 18;
    private static final int SMALLEST_FILL = 16;

    private final int[] pattern;
    private final Costs costs;
    private final Work work;
    private final long[][] rows;
    private final int[] symbols;
    private final int[] filled;

    public SubstitutionRows(int[] pattern, Costs costs, Work work) {
        int slots = Integer.highestOneBit(Math.max(1, Math.min(MOST_ROWS, MOST_CELLS / (pattern.length + 1))));
        this.pattern = pattern;
        this.costs = costs;
        this.work = work;
        this.rows = new long[slots][];
        this.symbols = new int[slots];
        this.filled = new int[slots];
    }

    /** Valid for the pattern's first {@code width} symbols, until the next call. */
    public long[] row(int symbol, int width) {
        int slot = symbol & (rows.length - 1);
        long[] row = rows[slot];
        return row != null && symbols[slot] == symbol && filled[slot] >= width ? row : fill(slot, symbol, width);
    }

    private long[] fill(int slot, int symbol, int width) {
        if (rows[slot] == null) {
            rows[slot] = work.longs(pattern.length);
        }
        long[] row = rows[slot];
        int from = symbols[slot] == symbol ? filled[slot] : 0;
        int to = Math.min(pattern.length, Math.max(width, from + SMALLEST_FILL));
        for (int j = from; j < to; j++) {
            row[j] = costs.substitute(symbol, pattern[j]);
            work.tick(3);
        }
        symbols[slot] = symbol;
        filled[slot] = to;
        return row;
    }
}
