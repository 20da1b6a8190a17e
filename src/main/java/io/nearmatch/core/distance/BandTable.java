package io.nearmatch.core.distance;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;

/**
 * The edit table, a row for each text symbol, kept to the cells that can lie on an alignment within the bound.
 *
 * <p>A cell is live if its value, plus the gaps that the remaining lengths still force, is within the bound. Each row
 * is computed only where a live cell leads, between its first live column and its last (after Ukkonen, 1985).
 */
final class BandTable {
    private final Rows rows;
    private final Work work;

    // The live columns of the latest row and the one before it; first > last when there are none.
    private int first;
    private int last;
    private int previousFirst;
    private int previousLast;
    private long computedCells;

    /** Whether an alignment may stop before the text's end, so that leftover text forces no gaps. */
    private boolean openEnded;

    BandTable(Work work) {
        this.rows = new Rows(work);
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
    void fill(Slice text, Slice pattern, int lastRow, Costs costs, long bound) {
        openEnded = false;
        fillFirstRow(text, pattern, costs, bound);
        for (int row = 1; row <= lastRow && isAlive(); row++) {
            fillRow(text, pattern, row, costs, bound);
        }
    }

    /** Of the text's prefixes within the bound, the length closest to the pattern's, then the shorter. */
    int closestPrefix(Slice text, Slice pattern, Costs costs, long bound) {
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
        if (stillForced(costs, text.length(), pattern.length()) > bound) {
            return;
        }
        rows.ensureWidth(pattern.length() + 1);
        long value = 0;
        while (value + stillForced(costs, text.length(), pattern.length() - last - 1) <= bound) {
            rows.current[++last] = value;
            if (last == pattern.length()) {
                break;
            }
            value += costs.insertAt(pattern.symbols(), pattern.index(last));
            work.tick(2);
        }
    }

    private void fillRow(Slice text, Slice pattern, int row, Costs costs, long bound) {
        boolean swaps = row > 1 && costs.hasSwaps() && previousFirst <= previousLast;
        boolean aboveIsLive = first <= last;
        int from = aboveIsLive ? first : Integer.MAX_VALUE;
        int to = aboveIsLive ? last + 1 : -1;
        if (swaps) {
            from = Math.min(from, previousFirst + 2);
            to = Math.max(to, previousLast + 2);
        }
        rows.advance();
        long[] current = rows.current;
        long[] above = rows.previous;
        int m = pattern.length();
        int textLeft = text.length() - row;
        int symbol = text.at(row - 1);
        long delete = costs.deleteAt(text.symbols(), text.index(row - 1));
        int newFirst = m + 1;
        int newLast = -1;
        long left = Costs.NEVER;
        long diagonal = Costs.NEVER;
        for (int j = from; j <= m && (j <= to || newLast == j - 1); j++) {
            long up = j >= first && j <= last ? above[j] : Costs.NEVER;
            long room = bound - stillForced(costs, textLeft, m - j);
            long best = Costs.NEVER;
            // Reaching a cell forces gaps too; one that cannot afford both is passed over.
            if (costs.forcedGaps(row, j) <= room) {
                best = up + delete;
                if (j > 0) {
                    int at = pattern.index(j - 1);
                    best = Math.min(best, diagonal + costs.substitute(symbol, pattern.symbols()[at]));
                    best = Math.min(best, left + costs.insertAt(pattern.symbols(), at));
                    if (swaps && j - 2 >= previousFirst && j - 2 <= previousLast && swapped(text, row, pattern, j)) {
                        best = Math.min(best, rows.earlier[j - 2] + costs.transpose());
                    }
                    computedCells++;
                }
            }
            if (best <= room) {
                newFirst = Math.min(newFirst, j);
                newLast = j;
            } else {
                best = Costs.NEVER;
            }
            current[j] = best;
            left = best;
            diagonal = up;
            work.tick(4);
        }
        previousFirst = first;
        previousLast = last;
        first = newFirst;
        last = newLast;
    }

    private static boolean swapped(Slice text, int row, Slice pattern, int column) {
        return text.at(row - 1) == pattern.at(column - 2) && text.at(row - 2) == pattern.at(column - 1);
    }

    /** A cell of the last row filled, or {@link Costs#NEVER} if it is not live. */
    long latest(int column) {
        return column >= first && column <= last ? rows.current[column] : Costs.NEVER;
    }

    long beforeLatest(int column) {
        return column >= previousFirst && column <= previousLast ? rows.previous[column] : Costs.NEVER;
    }

    long computedCells() {
        return computedCells;
    }
}
