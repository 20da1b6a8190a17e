package io.nearmatch.core.distance.unit;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.distance.DistanceTimings;
import io.nearmatch.core.simd.LittleEndian;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Furthest-reaching diagonals (Ukkonen, 1985; Myers, 1986). Values never fall along a diagonal, so front s needs only
 * the last row of each that s edits reach. Matches are passed eight bytes at a time.
 *
 * <p>A diagonal is left out if the gaps from it to the last cell would pass the bound. With g gaps forced by the lengths
 * and e edits besides, that leaves e × (g + e / 2) cells. Symbols match only if they are equal.
 */
final class Wavefronts implements BoundedPass {
    private static final int UNREACHED = Integer.MIN_VALUE / 2;

    /** Unreached diagonals on each side of a front, which the next one reads. */
    private static final int BORDER = 2;

    /** The rows that {@code edits} reach on the diagonals from {@code lowest} up. */
    private record Front(int edits, int lowest, int[] rows) implements Checkpoints.State, Trail.Cells {
        @Override
        public long bytes() {
            return (long) Integer.BYTES * rows.length;
        }

        @Override
        public boolean isWithin(int row, int column, int allowed) {
            int at = column - row - lowest;
            return at >= 0 && at < rows.length && rows[at] >= row;
        }
    }

    private final UnitPair pair;
    private final Work work;
    private final @Nullable Checkpoints<Front> checkpoints;

    /** A symbol takes 2 to this power of bytes. */
    private final int width;

    private final byte[] text;
    private final byte[] pattern;

    // The latest front, with diagonal 0 at index `origin`, and room for the next.
    private int[] rows = new int[0];
    private int[] spare = rows;
    private int origin;
    private int edits;
    private int lowest;
    private int highest;

    private long cells;
    private long longRuns;
    private long longRunBytes;

    Wavefronts(UnitPair pair, boolean retraces, Work work) {
        this.pair = pair;
        this.work = work;
        this.checkpoints = retraces ? new Checkpoints<>(pair, work) : null;
        this.width = pair.ceiling <= 1 << Byte.SIZE ? 0 : pair.ceiling <= 1 << Short.SIZE ? 1 : 2;
        this.text = pack(pair.text);
        this.pattern = pack(pair.pattern);
    }

    /** The time of a pass that allows this many edits beyond the forced gaps. It learns from the passes so far. */
    static double nanos(UnitPair pair, double slack, @Nullable Wavefronts soFar) {
        double forced = Math.abs(pair.surplus());
        double cells = (slack + 1) * (forced + slack / 2) / (pair.kind == CostKind.INDEL ? 2 : 1);
        double fronts = (forced + slack) * DistanceTimings.WAVEFRONT_FRONT;
        if (soFar == null) {
            return cells * DistanceTimings.WAVEFRONT_CELL
                    + fronts
                    + DistanceTimings.WAVEFRONT_PACKED_SYMBOL * (pair.text.length + pair.pattern.length);
        }
        return cells * soFar.spentNanos() / (soFar.cells + 1) + fronts;
    }

    /** By the counts of its passes. In repetitive strings many diagonals have long runs of matches. */
    double spentNanos() {
        return (cells + 1) * DistanceTimings.WAVEFRONT_CELL
                + longRuns * DistanceTimings.WAVEFRONT_LONG_RUN
                + longRunBytes * DistanceTimings.WAVEFRONT_RUN_BYTE;
    }

    @Override
    public int within(int k) {
        int goal = pair.surplus();
        // Without substitutions, a diagonal's values all have its parity.
        int bound = pair.kind == CostKind.INDEL ? k - ((k - goal) & 1) : k;
        origin = (bound - goal) / 2 + BORDER + 1;
        rows = work.resize(rows, bound + 2L * (BORDER + 2));
        spare = work.resize(spare, rows.length);
        if (checkpoints != null) {
            checkpoints.clear();
        }
        restore(new Front(0, 0, new int[] {passRun(0, 0)}), 0, 0);
        while (goal < lowest || goal > highest || rows[origin + goal] < pair.pattern.length) {
            if (edits == bound) {
                return k + 1;
            }
            keep(checkpoints);
            advance(goal, bound);
        }
        return edits;
    }

    @Override
    public double progress() {
        return (rows[origin + pair.surplus()] + Math.min(0, pair.surplus()) + 1.0) / pair.shorterLength();
    }

    @Override
    public void retrace(Trail trail) {
        if (checkpoints != null) {
            retrace(trail, checkpoints);
        }
    }

    /** Between two kept fronts, only the diagonals that can lead to the trail are computed again. */
    private void retrace(Trail trail, Checkpoints<Front> kept) {
        while (!kept.isEmpty()) {
            Front front = kept.removeLast();
            int ahead = trail.edits() - front.edits();
            if (ahead == 1) {
                trail.undoMatches(0, 0);
                trail.undoEdit(front);
                continue;
            }
            Checkpoints<Front> between = new Checkpoints<>(pair, work);
            restore(front, trail.diagonal() - ahead, trail.diagonal() + ahead);
            keep(between);
            while (edits + 1 < trail.edits()) {
                advance(trail.diagonal(), trail.edits());
                keep(between);
            }
            retrace(trail, between);
        }
    }

    private void keep(@Nullable Checkpoints<Front> kept) {
        if (kept != null && kept.wants(Integer.BYTES * (highest - lowest + 1L))) {
            kept.add(new Front(edits, lowest, Arrays.copyOfRange(rows, origin + lowest, origin + highest + 1)));
        }
    }

    private void restore(Front front, int from, int to) {
        edits = front.edits();
        lowest = Math.max(from, front.lowest());
        highest = Math.min(to, front.lowest() + front.rows().length - 1);
        System.arraycopy(front.rows(), lowest - front.lowest(), rows, origin + lowest, highest - lowest + 1);
    }

    /** Computes the next front, on the diagonals from which the goal's can be reached within the bound. */
    private void advance(int goal, int bound) {
        for (int i = 1; i <= BORDER; i++) {
            rows[origin + lowest - i] = UNREACHED;
            rows[origin + highest + i] = UNREACHED;
        }
        edits++;
        lowest = Math.max(lowest - 1, goal - (bound - edits));
        highest = Math.min(highest + 1, goal + (bound - edits));
        int[] before = rows;
        rows = spare;
        spare = before;
        int stride = pair.kind == CostKind.INDEL ? 2 : 1;
        for (int from = lowest; from <= highest; from += Work.CHUNK) {
            int to = Math.min(highest, from + Work.CHUNK - 1);
            if (pair.kind == CostKind.OSA) {
                editOrSwap(before, from, to);
            } else {
                edit(before, from, to, stride);
            }
            for (int diagonal = slide(from, to, stride);
                    diagonal <= to;
                    diagonal = slide(diagonal + stride, to, stride)) {
                rows[origin + diagonal] = passRun(rows[origin + diagonal], diagonal);
            }
            work.tick(20 + 3L * (to - from));
        }
        cells += (highest - lowest) / stride + 1;
    }

    private void edit(int[] before, int from, int to, int stride) {
        int[] next = rows;
        int end = origin + to;
        if (stride == 1) {
            for (int at = origin + from; at <= end; at++) {
                next[at] = Math.max(before[at - 1], Math.max(before[at], before[at + 1]) + 1);
            }
        } else {
            for (int at = origin + from; at <= end; at += 2) {
                next[at] = Math.max(before[at - 1], before[at + 1] + 1);
            }
        }
    }

    private void editOrSwap(int[] before, int from, int to) {
        int[] next = rows;
        int zero = origin;
        int[] across = pair.text;
        int[] down = pair.pattern;
        for (int at = zero + from; at <= zero + to; at++) {
            int row = before[at];
            int column = row + at - zero;
            if (row >= 0 && row + 1 < down.length && column + 1 < across.length) {
                row += (((down[row] ^ across[column + 1]) | (down[row + 1] ^ across[column])) - 1) >>> 31;
            }
            next[at] = Math.max(before[at - 1], Math.max(row, before[at + 1]) + 1);
        }
    }

    /**
     * Moves each diagonal past its matches, with no branch to miss while they end within a word. Returns the first
     * diagonal on which they do not, or which is about to leave the table.
     */
    private int slide(int from, int to, int stride) {
        int[] front = rows;
        int zero = origin;
        int shift = width;
        int rowLimit = pair.pattern.length - Long.BYTES;
        int columnLimit = pair.text.length - Long.BYTES;
        int diagonal = from;
        for (; diagonal <= to; diagonal += stride) {
            int row = front[zero + diagonal];
            if (row > rowLimit || row + diagonal > columnLimit) {
                break;
            }
            long differences =
                    LittleEndian.get(pattern, row << shift) ^ LittleEndian.get(text, (row + diagonal) << shift);
            if (differences == 0) {
                break;
            }
            front[zero + diagonal] = row + (Long.numberOfTrailingZeros(differences) >>> (3 + shift));
        }
        return diagonal;
    }

    private int passRun(int start, int diagonal) {
        int last = Math.min(pair.pattern.length, pair.text.length - diagonal);
        int row = Math.min(start, last);
        int equalBytes = Arrays.mismatch(
                pattern, row << width, last << width, text, (row + diagonal) << width, (last + diagonal) << width);
        int end = equalBytes < 0 ? last : row + (equalBytes >> width);
        longRuns++;
        longRunBytes += (long) (end - row) << width;
        work.tick(10 + (end - row) / Long.BYTES);
        return end;
    }

    /** A wide symbol is written as a whole word, most of which the next one overwrites. */
    private byte[] pack(int[] symbols) {
        byte[] packed = work.bytes(((long) symbols.length << width) + Long.BYTES);
        if (width == 0) {
            for (int i = 0; i < symbols.length; i++) {
                packed[i] = (byte) symbols[i];
            }
        } else {
            for (int i = 0; i < symbols.length; i++) {
                LittleEndian.set(packed, i << width, symbols[i]);
            }
        }
        work.tick(symbols.length);
        return packed;
    }
}
