package io.nearmatch.core.distance.unit;

import io.nearmatch.core.Work;

/** The cells of one block in the columns just before the trail, computed again from the row above the block. */
final class BlockWindow implements Trail.Cells {
    /** The first window leaves room for this many deletions, and each later one for four times as many. */
    private static final int FIRST_ROOM = 8;

    private final BitRows bits;
    private final Work work;
    private long[] history = new long[0];
    private int[] topValues = new int[0];
    private int topRow;
    private int rows;
    private int firstColumn;

    BlockWindow(BitRows bits, Work work) {
        this.bits = bits;
        this.work = work;
    }

    /** Leads the trail out of the block. A window that gives the trail's cell its true value holds a way out. */
    void cross(Trail trail, BandedBlocks.Row top, int blockRows) {
        topRow = top.row();
        rows = blockRows;
        long room = FIRST_ROOM;
        do {
            if (room > FIRST_ROOM && firstColumn == top.from()) {
                throw new IllegalStateException("No alignment has the given distance");
            }
            firstColumn = (int) Math.max(top.from(), topRow + trail.diagonal() - room);
            fill(top, trail.column());
            room *= 4;
        } while (!isWithin(trail.row(), trail.column(), trail.edits()));
        trail.undoMatches(topRow, firstColumn);
        while (trail.row() > topRow) {
            trail.undoEdit(this);
            if (trail.row() > topRow) {
                trail.undoMatches(topRow, firstColumn);
            }
        }
    }

    @Override
    public boolean isWithin(int row, int column, int edits) {
        int at = column - firstColumn;
        int depth = row - topRow;
        if (at <= 0 || depth == 0) {
            return at >= 0 && topValues[at] + depth <= edits;
        }
        long above = -1L >>> (Long.SIZE - depth) << (Long.SIZE - rows);
        return topValues[at] + Long.bitCount(history[2 * at - 2] & above) - Long.bitCount(history[2 * at - 1] & above)
                <= edits;
    }

    private void fill(BandedBlocks.Row top, int lastColumn) {
        int columns = lastColumn - firstColumn;
        if (topValues.length <= columns) {
            topValues = work.resize(topValues, columns + 1L);
            history = work.resize(history, 2L * columns);
        }
        int known = Math.max(firstColumn, Math.min(lastColumn, top.to()));
        if (known > firstColumn) {
            System.arraycopy(top.steps(), firstColumn - top.from(), bits.steps, firstColumn, known - firstColumn);
        }
        bits.rise(known, lastColumn);
        int value = top.valueAt(firstColumn);
        topValues[0] = value;
        for (int j = 0; j < columns; j++) {
            value += BitRows.valueOf(bits.steps[firstColumn + j]);
            topValues[j + 1] = value;
        }
        work.tick(columns + (firstColumn - top.from()) / Long.BYTES);
        bits.runBlock(topRow, rows, firstColumn, lastColumn, history);
    }
}
