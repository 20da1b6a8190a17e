package io.nearmatch.core.distance.unit;

import io.nearmatch.core.Work;
import io.nearmatch.core.distance.DistanceTimings;
import io.nearmatch.core.simd.block.BlockKernel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Unit-cost distances of any length: each block of 64 pattern symbols runs along its share of Ukkonen's band, which
 * narrows as edits use the bound up. O(text × distance / 64) time.
 *
 * <p>Cells outside the band are taken to rise by one, which overstates only alignments that leave it. The way back
 * starts again from rows that were kept. It knows the cell that it has to reach and that cell's value, so its bands
 * are narrow, and an alignment costs little more than its distance.
 */
final class BandedBlocks implements BoundedPass {
    /** The band moves by this many columns, and keeps as many dead ones so that a swap at its edge sees its start. */
    private static final int MARGIN = 8;

    /** A strip's blocks all run on the columns that any of them needs. In a band this wide, that pays. */
    private static final int WIDE_BAND = 192;

    /** A row of the table: its value in column {@code from}, and the steps from there. Beyond those it rises. */
    record Row(int row, int from, int value, byte[] steps) implements Checkpoints.State {
        @Override
        public long bytes() {
            return steps.length;
        }

        int to() {
            return from + steps.length;
        }

        int valueAt(int column) {
            return value + BitRows.sum(steps, 0, Math.min(column, to()) - from) + Math.max(0, column - to());
        }
    }

    private final UnitPair pair;
    private final Work work;
    private final BitRows bits;
    private final @Nullable Checkpoints<Row> checkpoints;

    // The latest row, its band, and its value in column `from`. Steps outside the band are stale.
    private int row;
    private int from;
    private int to;
    private int corner;

    BandedBlocks(UnitPair pair, boolean retraces, Spares spares, Work work) {
        this.pair = pair;
        this.work = work;
        this.bits = new BitRows(pair, spares, work);
        this.checkpoints = retraces ? new Checkpoints<>(pair, work) : null;
    }

    /** The time of a pass that allows this many edits beyond the forced gaps, if it gets through every row. */
    static double nanos(UnitPair pair, double slack) {
        double band = Math.abs(pair.surplus()) + slack / 2;
        boolean strips = band >= WIDE_BAND && pair.pattern.length > BitRows.STRIP;
        double columns = Math.min(pair.text.length, band + (strips ? BitRows.STRIP : Long.SIZE));
        double columnNanos = strips ? DistanceTimings.STRIP_COLUMN / BlockKernel.WIDEST : DistanceTimings.BLOCK_COLUMN;
        return (DistanceTimings.BLOCK + columns * columnNanos) * pair.pattern.length / Long.SIZE;
    }

    @Override
    public int within(int k) {
        work.expect((double) pair.shorterLength() / BitRows.STRIP * Math.abs(pair.surplus()));
        if (checkpoints != null) {
            checkpoints.clear();
        }
        return sweepFromTop(pair.surplus(), k);
    }

    @Override
    public double progress() {
        return Math.max(1.0, row + Math.min(0, pair.surplus())) / pair.shorterLength();
    }

    /**
     * Of the text's prefixes at this distance from the pattern, where none is nearer, the length closest to the
     * pattern's, then the shorter. It is -1 unless it differs from the pattern's by at most {@code spread}.
     */
    int closestPrefix(int distance, int spread) {
        int m = pair.pattern.length;
        if (sweepFromTop(0, distance + spread) > distance + spread) {
            return -1;
        }
        int best = -1;
        int value = corner;
        for (int length = from + 1; length <= Math.min(to, m + spread); length++) {
            value += BitRows.valueOf(bits.steps[length - 1]);
            if (value == distance && Math.abs(length - m) <= (best < 0 ? spread : Math.abs(best - m) - 1)) {
                best = length;
            }
        }
        work.tick(to - from);
        return best;
    }

    @Override
    public void retrace(Trail trail) {
        if (checkpoints != null) {
            retrace(trail, checkpoints, new BlockWindow(bits, work));
        }
    }

    private void retrace(Trail trail, Checkpoints<Row> kept, BlockWindow window) {
        while (!kept.isEmpty()) {
            Row top = kept.removeLast();
            if (trail.row() > top.row() + rowsBelow(top.row())) {
                Checkpoints<Row> between = new Checkpoints<>(pair, work);
                restore(top);
                int lastTop = trail.row() - 1 - Math.floorMod(trail.row() - 1 - pair.pattern.length, Long.SIZE);
                sweep(lastTop, trail.diagonal(), trail.edits(), between);
                keep(between);
                retrace(trail, between, window);
            } else if (trail.row() > top.row()) {
                window.cross(trail, top, rowsBelow(top.row()));
            }
        }
    }

    private int sweepFromTop(int diagonal, int k) {
        row = 0;
        from = 0;
        to = 0;
        corner = 0;
        return sweep(pair.pattern.length, diagonal, k, checkpoints);
    }

    /**
     * Moves down to the last row, keeping to the cells from which the diagonal can be reached within k. Returns the
     * least at which it can be, as soon as that is over k.
     */
    private int sweep(int lastRow, int diagonal, int k, @Nullable Checkpoints<Row> kept) {
        while (true) {
            // Values never fall along a diagonal, and change by at most one a column, so this cell bounds them all.
            int aim = row + diagonal;
            int nearest = Math.max(from, Math.min(aim, to));
            int value = corner + sum(from, nearest);
            int least = value + Math.abs(aim - nearest);
            if (least > k || row == lastRow) {
                return least;
            }
            dropDeadColumns(nearest, aim, k);
            long lastLive = lastLiveColumn(nearest, value, aim, k);
            to = (int) Math.min(to, lastLive + MARGIN);
            keep(kept);
            descend(lastLive, lastRow);
        }
    }

    /** A cell is dead if the gaps from it to the aim take it over k; all further out are then dead too. */
    private void dropDeadColumns(int nearest, int aim, int k) {
        while (from + 2 * MARGIN <= nearest && corner + sum(from, from + 2 * MARGIN) + aim - from - 2 * MARGIN > k) {
            corner += sum(from, from + MARGIN);
            from += MARGIN;
        }
    }

    private long lastLiveColumn(int nearest, int nearestValue, int aim, int k) {
        int value = nearestValue;
        int column = nearest;
        while (column < to && value + column - aim <= k) {
            int next = Math.min(to, column + MARGIN);
            value += sum(column, next);
            column = next;
        }
        // Beyond the band each column costs a gap out and a gap back.
        return column + Math.max(0, (long) k - value - column + aim) / 2;
    }

    private void descend(long lastLive, int lastRow) {
        boolean strip = lastLive - from >= WIDE_BAND
                && lastRow - row >= BitRows.STRIP
                && rowsBelow(row) == Long.SIZE
                && bits.runsStrips();
        int rows = strip ? BitRows.STRIP : rowsBelow(row);
        int end = (int) Math.min(pair.text.length, lastLive + rows + MARGIN);
        bits.rise(to, end);
        to = end;
        if (strip) {
            bits.runStrip(row, from, to);
        } else {
            bits.runBlock(row, rows, from, to, null);
        }
        row += rows;
        corner += rows;
    }

    /** The first block takes the odd rows, so that every block's last row is the top bit. */
    private int rowsBelow(int top) {
        return (pair.pattern.length - top - 1) % Long.SIZE + 1;
    }

    private void keep(@Nullable Checkpoints<Row> kept) {
        if (kept != null && kept.wants(to - from)) {
            kept.add(new Row(row, from, corner, Arrays.copyOfRange(bits.steps, from, to)));
        }
    }

    private void restore(Row kept) {
        row = kept.row();
        from = kept.from();
        to = kept.to();
        corner = kept.value();
        System.arraycopy(kept.steps(), 0, bits.steps, from, to - from);
        work.tick(to - from);
    }

    private int sum(int first, int last) {
        return BitRows.sum(bits.steps, first, last);
    }
}
