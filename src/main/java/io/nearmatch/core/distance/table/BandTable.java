package io.nearmatch.core.distance.table;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.distance.CellTrace;
import org.jspecify.annotations.Nullable;

/**
 * The edit table, a row for each text symbol, kept to the cells that can lie on an alignment within the bound.
 *
 * <p>A cell is live if its value, plus the gaps that the remaining lengths still force, is within the bound. Each row
 * is computed only where a live cell leads, between its first live column and its last (after Ukkonen, 1985).
 */
public final class BandTable {
    private final RecentRows rows;
    private final @Nullable CellTrace trace;
    private final Work work;

    // The live columns of the latest row and the one before it; first > last when there are none.
    private int first;
    private int last;
    private int previousFirst;
    private int previousLast;
    private long computedCells;

    // The range of column less row that any alignment within the bound keeps to.
    private long lowestDiagonal;
    private long highestDiagonal;

    /** Whether an alignment may stop before the text's end, so that leftover text forces no gaps. */
    private boolean openEnded;

    public BandTable(Work work) {
        this(null, work);
    }

    BandTable(@Nullable CellTrace trace, Work work) {
        this.rows = new RecentRows(work);
        this.trace = trace;
        this.work = work;
    }

    long distance(int[] text, int[] pattern, Costs costs, long bound) {
        fill(
                Slice.forwards(text, 0, text.length),
                Slice.forwards(pattern, 0, pattern.length),
                text.length,
                costs,
                bound);
        return latest(pattern.length);
    }

    /** Computes rows 0 to {@code lastRow}, or stops when nothing is live. */
    public void fill(Slice text, Slice pattern, int lastRow, Costs costs, long bound) {
        openEnded = false;
        fillFirstRow(text, pattern, costs, bound);
        for (int row = 1; row <= lastRow && isAlive(); row++) {
            fillRow(text, pattern, row, costs, bound);
        }
    }

    /** Of the text's prefixes within the bound, the length closest to the pattern's, then the shorter. */
    public int closestPrefix(Slice text, Slice pattern, Costs costs, long bound) {
        openEnded = true;
        fillFirstRow(text, pattern, costs, bound);
        int m = pattern.length();
        int best = -1;
        for (int row = 1; row <= text.length() && isAlive() && (best < 0 || row - m < Math.abs(best - m)); row++) {
            fillRow(text, pattern, row, costs, bound);
            best = latest(m) <= bound ? row : best;
        }
        return best;
    }

    private boolean isAlive() {
        return first <= last || previousFirst <= previousLast;
    }

    private long stillForced(Costs costs, int textLeft, int patternLeft) {
        return costs.forcedGaps(openEnded ? Math.min(textLeft, patternLeft) : textLeft, patternLeft);
    }

    private void fillFirstRow(Slice text, Slice pattern, Costs costs, long bound) {
        computedCells = 0;
        first = 0;
        last = -1;
        previousFirst = 0;
        previousLast = -1;
        long slack = bound - stillForced(costs, text.length(), pattern.length());
        if (slack < 0) {
            return;
        }
        // Straying from the diagonals between the two corners costs a gap on the way out and one on the way back.
        int surplus = pattern.length() - text.length();
        long stray = slack / (costs.cheapestInsert() + costs.cheapestDelete());
        lowestDiagonal = openEnded ? -bound / costs.cheapestDelete() : Math.min(0, surplus) - stray;
        highestDiagonal = openEnded ? bound / costs.cheapestInsert() : Math.max(0, surplus) + stray;
        rows.ensureWidth(pattern.length() + 1);
        rows.current[0] = 0;
        last = extend(pattern, 0, text.length(), costs, bound);
        if (trace != null) {
            trace.row(0, rows.current, 0, last);
        }
    }

    private void fillRow(Slice text, Slice pattern, int row, Costs costs, long bound) {
        boolean swaps = costs.hasSwaps() && previousFirst <= previousLast;
        int m = pattern.length();
        int reachFrom = first <= last ? first : m + 1;
        int reachTo = first <= last ? last + 1 : -1;
        int from = (int) Math.max(row + lowestDiagonal, swaps ? Math.min(reachFrom, previousFirst + 2) : reachFrom);
        int to = (int)
                Math.min(Math.min(m, row + highestDiagonal), swaps ? Math.max(reachTo, previousLast + 2) : reachTo);
        rows.advance();
        if (from <= to) {
            fillCells(text, pattern, row, from, to, swaps, costs);
        }
        int textLeft = text.length() - row;
        int end = from <= to ? extend(pattern, to, textLeft, costs, bound) : to;
        computedCells += Math.max(0, end - Math.max(1, from) + 1);
        if (trace != null) {
            trace.row(row, rows.current, from, end);
        }
        previousFirst = first;
        previousLast = last;
        // Trimming the dead ends afterwards keeps a test for life out of the loop over cells.
        while (from <= end && rows.current[end] + stillForced(costs, textLeft, m - end) > bound) {
            end--;
        }
        while (from < end && rows.current[from] + stillForced(costs, textLeft, m - from) > bound) {
            from++;
        }
        first = from;
        last = end;
    }

    private void fillCells(Slice text, Slice pattern, int row, int from, int to, boolean swaps, Costs costs) {
        long[] current = rows.current;
        long[] above = rows.previous;
        for (int j = Math.max(0, from - 1); j < Math.min(first, to + 1); j++) {
            above[j] = Costs.NEVER;
        }
        for (int j = Math.max(last + 1, Math.max(0, from - 1)); j <= to; j++) {
            above[j] = Costs.NEVER;
        }
        int[] symbols = pattern.symbols();
        int symbol = text.at(row - 1);
        int before = swaps ? text.at(row - 2) : Costs.START;
        long delete = costs.deleteAt(text.symbols(), text.index(row - 1));
        long left = Costs.NEVER;
        if (from == 0) {
            left = Math.min(Costs.NEVER, above[0] + delete);
            current[0] = left;
        }
        for (int start = Math.max(1, from); start <= to; start += Work.CHUNK) {
            int end = Math.min(to, start + Work.CHUNK - 1);
            for (int j = start, at = pattern.index(start - 1); j <= end; j++, at += pattern.step()) {
                long best = Math.min(above[j] + delete, above[j - 1] + costs.substitute(symbol, symbols[at]));
                if (before == symbols[at]
                        && j - 2 >= previousFirst
                        && j - 2 <= previousLast
                        && symbol == pattern.at(j - 2)) {
                    best = Math.min(best, rows.earlier[j - 2] + costs.transpose());
                }
                left = Math.min(Math.min(Costs.NEVER, best), left + costs.insertAt(symbols, at));
                current[j] = left;
            }
            work.tick(10 + 4L * (end - start));
        }
    }

    /** Runs on along the current row by insertions while they stay live, and returns the last column. */
    private int extend(Slice pattern, int from, int textLeft, Costs costs, long bound) {
        long[] current = rows.current;
        int j = from;
        for (; j < pattern.length(); j++) {
            long value = current[j] + costs.insertAt(pattern.symbols(), pattern.index(j));
            if (value + stillForced(costs, textLeft, pattern.length() - j - 1) > bound) {
                break;
            }
            current[j + 1] = value;
            work.tick(3);
        }
        work.tick(5);
        return j;
    }

    /** A cell of the last row filled, or {@link Costs#NEVER} outside its live columns. */
    public long latest(int column) {
        return column >= first && column <= last ? rows.current[column] : Costs.NEVER;
    }

    public long beforeLatest(int column) {
        return column >= previousFirst && column <= previousLast ? rows.previous[column] : Costs.NEVER;
    }

    long computedCells() {
        return computedCells;
    }
}
