package io.nearmatch.core.simd.weighted;

import io.nearmatch.core.Work;
import java.util.Arrays;

/** What a {@link WeightedKernel} reads and keeps. In each array, item i of lane l is at {@code i * lanes + l}. */
public final class WeightedTables {
    /** Where the substitutions of each row of the strip start. They need be set only inside the band. */
    public final int[] rowStarts = new int[WeightedKernel.STRIP];

    public short[] substitutions = new short[0];

    /** By row, with the strip's first at {@link #insertionsStart}. */
    public short[] insertions = substitutions;

    public int insertionsStart;

    /** By column. */
    public short[] deletions = substitutions;

    final short swap;

    /** How much more each cell of the latest row saves than the one to its left. */
    short[] steps = substitutions;

    /** What a swap would save, if its first pair of equal symbols is in the latest row, before its second is added. */
    short[] halfSwaps = substitutions;

    /** The latest row's last cell: its low bits, then its high ones. */
    final short[] savings;

    private final int lanes;
    private int width;
    private int lowestDiagonal;
    private int highestDiagonal;

    public WeightedTables(int lanes, short swap) {
        assert swap >= 0 && swap <= WeightedKernel.NO_SWAP;
        this.lanes = lanes;
        this.swap = swap;
        this.savings = new short[2 * lanes];
    }

    /** Starts new tables. A diagonal is a column less a row. */
    public void start(int columns, int lowest, int highest, Work work) {
        assert lowest <= highest && columns * lanes <= deletions.length;
        width = columns;
        lowestDiagonal = lowest;
        highestDiagonal = highest;
        if (steps.length < deletions.length) {
            steps = work.resize(steps, deletions.length);
            halfSwaps = work.resize(halfSwaps, deletions.length);
        }
        Arrays.fill(steps, 0, width * lanes, (short) 0);
        Arrays.fill(halfSwaps, 0, width * lanes, (short) -WeightedKernel.NO_SWAP);
        Arrays.fill(savings, (short) 0);
    }

    /** Lets an alignment start at any column: the first row then saves all the deletions before it. */
    public void freeStart() {
        System.arraycopy(deletions, 0, steps, 0, width * lanes);
    }

    /** How far the price of a lane's latest row gets below that of its first cell. Padding is never lower. */
    public int deepestDrop(int lane) {
        int drop = 0;
        int deepest = 0;
        for (int at = lane; at < width * lanes; at += lanes) {
            drop += steps[at] - deletions[at];
            deepest = Math.max(deepest, drop);
        }
        return deepest;
    }

    public int firstColumn(int row) {
        return Math.min(width, Math.max(0, row + lowestDiagonal));
    }

    public int columnsEnd(int row) {
        return Math.min(width, Math.max(0, row + highestDiagonal + 1));
    }

    /** What the lane's rows so far save against all its columns. */
    public int saving(int lane) {
        return savings[lane] + (savings[lanes + lane] << WeightedKernel.LOW_BITS);
    }

    /** How many cells of the first rows, against a text of this length, are inside the band. */
    public long cells(int rows, int length) {
        int columns = Math.min(length, width);
        return cellsLeftOf(highestDiagonal + 1, rows, columns) - cellsLeftOf(lowestDiagonal, rows, columns);
    }

    private static long cellsLeftOf(int diagonal, int rows, int columns) {
        return staircase(rows + diagonal, columns) - staircase(diagonal, columns);
    }

    /** The sum of 0, 1, 2 and so on, for this many terms, none of which counts for more than {@code most}. */
    private static long staircase(int terms, int most) {
        long rising = Math.max(0, Math.min(terms, most));
        return rising * (rising - 1) / 2 + (long) Math.max(0, terms - most) * most;
    }
}
