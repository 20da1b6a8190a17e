package io.nearmatch.core.distance.unit;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.distance.EditStep.Op;
import io.nearmatch.core.distance.Moves;

/** The way back along a cheapest unit-cost alignment, from the last cell to the first. */
final class Trail {
    /** What a method knows of the table. It may deny a cell that is on no cheapest alignment. */
    interface Cells {
        boolean isWithin(int row, int column, int edits);
    }

    private final UnitPair pair;
    private final Work work;

    // For each edit, from left to right: what it does, and how much of the text comes before it.
    private final Op[] ops;
    private final int[] columns;

    // The cell reached, and its value.
    private int row;
    private int column;
    private int edits;

    Trail(UnitPair pair, int distance, Work work) {
        this.pair = pair;
        this.work = work;
        this.columns = work.ints(distance);
        work.reserve((long) Long.BYTES * distance);
        this.ops = new Op[distance];
        this.row = pair.pattern.length;
        this.column = pair.text.length;
        this.edits = distance;
    }

    int row() {
        return row;
    }

    int column() {
        return column;
    }

    int diagonal() {
        return column - row;
    }

    int edits() {
        return edits;
    }

    /** Under unit costs a match is always a cheapest way into its cell. */
    void undoMatches(int firstRow, int firstColumn) {
        int most = Math.min(row - firstRow, column - firstColumn);
        int count = 0;
        while (count < most && pair.matches(row - 1 - count, column - 1 - count)) {
            count++;
        }
        row -= count;
        column -= count;
        work.tick(20L + count);
    }

    /** Steps to a neighbour that costs one less. If none does, a swap led here. */
    void undoEdit(Cells cells) {
        if (pair.kind != CostKind.INDEL && row > 0 && column > 0 && cells.isWithin(row - 1, column - 1, edits - 1)) {
            undo(Op.SUBSTITUTE, 1, 1);
        } else if (column > 0 && cells.isWithin(row, column - 1, edits - 1)) {
            undo(Op.DELETE, 0, 1);
        } else if (row > 0 && cells.isWithin(row - 1, column, edits - 1)) {
            undo(Op.INSERT, 1, 0);
        } else if (pair.kind == CostKind.OSA) {
            undo(Op.TRANSPOSE, 2, 2);
        } else {
            throw new IllegalStateException("No alignment has the given distance");
        }
    }

    /** Call it once no edit is left, or the trail is at an edge of the table, where only gaps are. */
    void replay(Moves moves) {
        while (edits > 0) {
            undo(row == 0 ? Op.DELETE : Op.INSERT, row == 0 ? 0 : 1, row == 0 ? 1 : 0);
            work.tick(3);
        }
        for (int edit = 0; edit < ops.length; edit++) {
            moves.matchUpTo(pair.prefix + columns[edit]);
            moves.add(ops[edit]);
        }
    }

    private void undo(Op op, int patternSymbols, int textSymbols) {
        row -= patternSymbols;
        column -= textSymbols;
        edits--;
        ops[edits] = op;
        columns[edits] = column;
    }
}
