package io.nearmatch.core.simd;

import static io.nearmatch.core.simd.SliceKernel.COLUMNS;
import static io.nearmatch.core.simd.SliceKernel.PLANES;

import io.nearmatch.core.Work;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Sellers's table in Myers's differences (JACM 46(3), 1999), with one table in each bit of a vector.
 *
 * <p>No carry crosses a word, so a cell of 256 stripes costs ten instructions, whatever the text holds. It finds the
 * granules of 64 positions in which a match within k edits ends. O(rows × text / vector bits) time.
 */
public final class SlicedMyers {
    public static final int GRANULE = COLUMNS;

    /** The bytes that match one or more rows, and where the current tile has them. */
    private final class SymbolClass {
        private final int[][] planes;
        private final long[][] flips;
        private final long[] matches = work.longs(rises.length);
        private long selectedAt = -1;

        SymbolClass(List<ByteTest> tests) {
            work.reserve(160L * tests.size());
            planes = new int[tests.size()][PLANES];
            flips = new long[tests.size()][PLANES];
            for (int i = 0; i < tests.size(); i++) {
                ByteTest test = tests.get(i);
                for (int plane = 0; plane < PLANES; plane++) {
                    // A plane that does not matter repeats one that does.
                    int used = (test.mask() >> plane & 1) != 0 ? plane : Integer.numberOfTrailingZeros(test.mask());
                    planes[i][plane] = used * rises.length;
                    flips[i][plane] = (test.value() >> used & 1) - 1L;
                }
            }
        }

        long[] matchesIn(int tile, long step) {
            if (selectedAt != step) {
                selectedAt = step;
                Arrays.fill(matches, 0);
                for (int i = 0; i < planes.length; i++) {
                    kernel.select(text.planes, tile * PLANES * matches.length, planes[i], flips[i], matches);
                }
                work.tick(150L * planes.length);
            }
            return matches;
        }
    }

    private final StripedText text;
    private final SliceKernel kernel;
    private final Work work;
    private final int words;
    private final int k;
    private final long[] rises;
    private final long[] falls;
    private final SymbolClass[] rows;
    private final long[] plus;
    private final long[] minus;

    /** The last row's value less k + 1, in two's complement, so that the top bit means a match. */
    private final long[] counter;

    /** Each row lists the tests of which a matching byte passes at least one. There are more than k rows. */
    public SlicedMyers(StripedText text, List<List<ByteTest>> pattern, int k, Work work) {
        this.text = text;
        this.kernel = text.kernel;
        this.work = work;
        this.words = kernel.words();
        this.k = k;
        this.rises = new long[COLUMNS * words];
        this.falls = new long[COLUMNS * words];
        this.plus = work.longs((long) pattern.size() * words);
        this.minus = work.longs(plus.length);
        this.rows = new SymbolClass[pattern.size()];
        Map<List<ByteTest>, SymbolClass> classes = new HashMap<>();
        for (int row = 0; row < rows.length; row++) {
            rows[row] = classes.computeIfAbsent(pattern.get(row), SymbolClass::new);
            work.tick(30L * pattern.get(row).size());
        }
        int bits = Integer.SIZE + 1 - Integer.numberOfLeadingZeros(Math.max(k, rows.length - k - 1));
        this.counter = new long[bits * words];
        Arrays.fill(plus, -1L);
        for (int bit = 0; bit < bits; bit++) {
            Arrays.fill(counter, bit * words, (bit + 1) * words, -initialCounterBit(bit));
        }
    }

    /** Granule g holds the matches whose last symbol is in [64 g, 64 g + 64). Null if there are too many. Call once. */
    public @Nullable BitSet granules(int most) {
        work.reserve((long) text.tiles * words * Long.BYTES);
        BitSet granules = new BitSet(text.tiles * words * Long.SIZE);
        long[] seen = new long[words];
        int count = 0;
        // Each stripe runs on into the next, far enough to finish any match that began in it.
        long steps = text.tiles + ((long) rows.length + k + COLUMNS - 1) / COLUMNS;
        for (long step = 0; step < steps; step++) {
            int tile = (int) (step % text.tiles);
            if (tile == 0 && step > 0) {
                handOverToNextStripe();
            }
            advance(tile, step, seen);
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

    private void advance(int tile, long step, long[] seen) {
        Arrays.fill(rises, 0);
        Arrays.fill(falls, 0);
        for (int row = 0; row < rows.length; row++) {
            kernel.advanceRow(rows[row].matchesIn(tile, step), rises, falls, plus, minus, row * words);
            work.tick(100);
        }
        for (int state = 0; state < counter.length; state += words) {
            kernel.countBit(rises, falls, counter, state, seen);
        }
    }

    /** The first stripe has no predecessor, and starts afresh. */
    private void handOverToNextStripe() {
        for (int state = 0; state < plus.length; state += words) {
            shiftLanes(plus, state, 1);
            shiftLanes(minus, state, 0);
            work.tick(10);
        }
        for (int state = 0; state < counter.length; state += words) {
            shiftLanes(counter, state, initialCounterBit(state / words));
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

    private long initialCounterBit(int bit) {
        return (rows.length - k - 1L) >> bit & 1;
    }
}
