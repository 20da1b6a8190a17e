package io.nearmatch.core.distance;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import java.util.Arrays;

/**
 * The cells that an engine wrote for one pair: a row for each prefix of the text, a column for each of the pattern.
 *
 * <p>Engines hand over each line as they finish it, so that their loops over cells are the same with and without a trace.
 */
public final class CellTrace {
    /** Within {@code BandComparer.SHORT}, so a trace is always of a single pass. */
    public static final int LONGEST = 64;

    public static final long UNWRITTEN = -1;

    private final int[] text;
    private final int[] pattern;
    private final long[] cells;

    /** The strings are folded. */
    public CellTrace(int[] text, int[] pattern, Work work) {
        this.text = fitting("text", text);
        this.pattern = fitting("pattern", pattern);
        this.cells = work.longs((long) rows() * columns());
        Arrays.fill(cells, UNWRITTEN);
    }

    private static int[] fitting(String field, int[] symbols) {
        if (symbols.length > LONGEST) {
            throw Refusal.invalid(
                    field + ": it has " + symbols.length + " characters as compared, and table takes up to " + LONGEST
                            + ". Shorten it, or leave table out.");
        }
        return symbols;
    }

    /** The line is indexed by column. The range is inclusive, and may be empty. */
    public void row(int row, long[] line, int from, int to) {
        for (int column = from; column <= to; column++) {
            cells[index(row, column)] = line[column];
        }
    }

    /** A whole column, indexed by row. */
    public void column(int column, long[] line) {
        for (int row = 0; row < rows(); row++) {
            cells[index(row, column)] = line[row];
        }
    }

    /** As {@link #row}, for the cells whose row and column add up to {@code sum}. */
    public void antiDiagonal(int sum, long[] line, int from, int to) {
        for (int column = from; column <= to; column++) {
            cells[index(sum - column, column)] = line[column];
        }
    }

    /** In thousandths, or {@link Costs#NEVER}, or {@link #UNWRITTEN}. */
    public long at(int row, int column) {
        return cells[index(row, column)];
    }

    public int rows() {
        return text.length + 1;
    }

    public int columns() {
        return pattern.length + 1;
    }

    public String text() {
        return new String(text, 0, text.length);
    }

    public String pattern() {
        return new String(pattern, 0, pattern.length);
    }

    private int index(int row, int column) {
        return row * columns() + column;
    }
}
