package io.nearmatch.core.simd.slice;

import static io.nearmatch.core.simd.slice.SliceKernel.COLUMNS;
import static io.nearmatch.core.simd.slice.SliceKernel.PLANES;

import io.nearmatch.core.Work;
import io.nearmatch.core.simd.ByteTest;
import io.nearmatch.core.simd.NoInline;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs a table of a pattern against every stripe of a text at once, a stripe in each bit of a vector, and finds the
 * granules of 64 positions in which a counter that follows the last row turns negative.
 */
public abstract sealed class StripeSweep permits SlicedMyers, SlicedLcs {
    public static final int GRANULE = COLUMNS;

    private static final NoInline<SymbolClass> SELECT_BY_FOUR = new NoInline<>(SymbolClass::selectByFour);
    private static final NoInline<SymbolClass> SELECT = new NoInline<>(SymbolClass::select);
    private static final NoInline<StripeSweep> COUNT = new NoInline<>(
            (sweep, state) -> sweep.kernel.countBit(sweep.rowPh, sweep.rowMh, sweep.counter, state, sweep.seen));

    /** The bytes that match one or more rows, and where the current tile has them. */
    final class SymbolClass {
        private final int[][] planes;
        private final long[][] flips;
        private final boolean fourPlanes;
        private final boolean everywhere;
        private final long[] matches = work.longs(rowPh.length);
        private long selectedAt = -1;

        private SymbolClass(List<ByteTest> tests) {
            work.reserve(160L * tests.size());
            fourPlanes = tests.size() == 1 && Integer.bitCount(tests.get(0).mask()) <= PLANES / 2;
            everywhere = tests.size() == 1 && tests.get(0).mask() == 0;
            if (everywhere) {
                Arrays.fill(matches, -1L);
            }
            planes = new int[tests.size()][PLANES];
            flips = new long[tests.size()][PLANES];
            for (int i = 0; i < tests.size(); i++) {
                ByteTest test = tests.get(i);
                assert test.mask() >> text.bits == 0 : "A test reads a plane that the text lacks";
                // The planes that matter, over and over.
                for (int slot = 0, left = test.mask(); slot < PLANES; slot++, left &= left - 1) {
                    left = left == 0 ? test.mask() : left;
                    int plane = Integer.numberOfTrailingZeros(left);
                    planes[i][slot] = plane * rowPh.length;
                    flips[i][slot] = (test.value() >> plane & 1) - 1L;
                }
            }
        }

        long[] matches() {
            if (selectedAt != step && !everywhere) {
                selectedAt = step;
                (fourPlanes ? SELECT_BY_FOUR : SELECT).run(this, tile * text.bits * matches.length);
                work.tick(150L * planes.length);
            }
            return matches;
        }

        private void selectByFour(int at) {
            kernel.selectByFour(text.planes, at, planes[0], flips[0], matches);
        }

        private void select(int at) {
            Arrays.fill(matches, 0);
            for (int i = 0; i < planes.length; i++) {
                kernel.select(text.planes, at, planes[i], flips[i], matches);
            }
        }
    }

    final SliceKernel kernel;
    final Work work;
    final int words;
    final SymbolClass[] rows;

    /** The counter's steps in each column of the current tile. */
    final long[] rowPh;

    final long[] rowMh;

    private final StripedText text;
    private final long longestMatch;
    private final long firstCount;

    /** In two's complement, so that the top bit means a match. */
    private final long[] counter;

    private final long[] seen;
    private long step;
    private int tile;

    /**
     * @param pattern for each row, the tests of which a matching byte passes at least one
     * @param firstCount the counter before any text; it falls by at most the number of rows
     */
    StripeSweep(StripedText text, List<List<ByteTest>> pattern, int firstCount, long longestMatch, Work work) {
        this.text = text;
        this.kernel = text.kernel;
        this.work = work;
        this.words = kernel.words();
        this.firstCount = firstCount;
        this.longestMatch = longestMatch;
        this.rowPh = new long[COLUMNS * words];
        this.rowMh = new long[COLUMNS * words];
        this.rows = new SymbolClass[pattern.size()];
        Map<List<ByteTest>, SymbolClass> classes = new HashMap<>();
        for (int row = 0; row < rows.length; row++) {
            rows[row] = classes.computeIfAbsent(pattern.get(row), SymbolClass::new);
            work.tick(30L * pattern.get(row).size());
        }
        int bits = Integer.SIZE + 1 - Integer.numberOfLeadingZeros(Math.max(firstCount, rows.length - firstCount - 1));
        this.seen = new long[words];
        this.counter = new long[bits * words];
        for (int bit = 0; bit < bits; bit++) {
            Arrays.fill(counter, bit * words, (bit + 1) * words, -(this.firstCount >> bit & 1));
        }
    }

    /** Fills every row for the next 64 columns, and leaves the counter's steps in {@link #rowPh} and {@link #rowMh}. */
    abstract void advance();

    /** Passes the rows' states through {@link #shiftLanes}. */
    abstract void handOverRows();

    /** Granule g holds the matches whose last symbol is in [64 g, 64 g + 64). Null if there are too many. Call once. */
    public final @Nullable BitSet granules(int most) {
        work.reserve((long) text.tiles * words * Long.BYTES);
        BitSet granules = new BitSet(text.tiles * words * Long.SIZE);
        int count = 0;
        // Each stripe runs on into the next, far enough to finish any match that began in it.
        long steps = text.tiles + (longestMatch + COLUMNS - 1) / COLUMNS;
        for (step = 0; step < steps; step++) {
            tile = (int) (step % text.tiles);
            if (tile == 0 && step > 0) {
                handOverToNextStripe();
            }
            advance();
            for (int state = 0; state < counter.length; state += words) {
                COUNT.run(this, state);
            }
            for (int word = 0; word < words; word++) {
                for (long lanes = seen[word]; lanes != 0; lanes &= lanes - 1) {
                    granules.set((word * Long.SIZE + Long.numberOfTrailingZeros(lanes)) * text.tiles + tile);
                    count++;
                }
            }
            if (count > most) {
                return null;
            }
        }
        return granules;
    }

    private void handOverToNextStripe() {
        handOverRows();
        for (int state = 0; state < counter.length; state += words) {
            shiftLanes(counter, state, firstCount >> state / words & 1);
        }
    }

    /** Moves each stripe's state to the next stripe. The first has no predecessor, and starts afresh with this bit. */
    final void shiftLanes(long[] states, long first) {
        for (int state = 0; state < states.length; state += words) {
            shiftLanes(states, state, first);
            work.tick(10);
        }
    }

    private void shiftLanes(long[] states, int state, long first) {
        long carry = first;
        for (int i = state; i < state + words; i++) {
            long word = states[i];
            states[i] = word << 1 | carry;
            carry = word >>> (Long.SIZE - 1);
        }
    }
}
