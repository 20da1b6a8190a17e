package io.nearmatch.core.simd.slice;

import static io.nearmatch.core.simd.slice.SliceKernel.COLUMNS;

import io.nearmatch.core.Work;
import io.nearmatch.core.simd.ByteTest;
import java.util.Arrays;
import java.util.List;

/**
 * Finds where a passage may end whose longest common subsequence with the pattern, less a toll for each of its own
 * symbols, reaches a threshold. It never loses one, and overrates a passage by less than one symbol.
 *
 * <p>The table's top row climbs by the toll, rounded down to whole steps. The last row less the top row is then the
 * best over all starts, and every step stays 0 or 1, so a cell of all the stripes costs four instructions.
 */
public final class SlicedLcs extends StripeSweep {
    /** A fraction from 0 to 1. */
    public record Toll(long numerator, long denominator) {}

    private final Toll toll;
    private final long[] gains;
    private final boolean[] climbs = new boolean[COLUMNS];
    private long owed;

    /** The threshold is from 1 to the number of rows. The counter is what is still missing of it, less one. */
    public SlicedLcs(
            StripedText text, List<List<ByteTest>> pattern, Toll toll, int threshold, int longestPassage, Work work) {
        super(text, pattern, threshold - 1, longestPassage, work);
        assert threshold >= 1 && threshold <= pattern.size() && toll.numerator() <= toll.denominator();
        this.toll = toll;
        this.gains = work.longs((long) pattern.size() * words);
    }

    @Override
    void advance() {
        for (int column = 0; column < COLUMNS; column++) {
            owed += toll.numerator();
            climbs[column] = owed >= toll.denominator();
            owed -= climbs[column] ? toll.denominator() : 0;
            Arrays.fill(rowMh, column * words, (column + 1) * words, climbs[column] ? -1L : 0);
        }
        for (int row = 0; row < rows.length; row++) {
            kernel.advanceCommonRow(rows[row].matches(), rowMh, gains, row * words);
            work.tick(60);
        }
        for (int column = 0; column < COLUMNS; column++) {
            long top = climbs[column] ? -1L : 0;
            for (int i = column * words; i < (column + 1) * words; i++) {
                rowPh[i] = top & ~rowMh[i];
                rowMh[i] &= ~top;
            }
        }
    }

    @Override
    void handOverRows() {
        shiftLanes(gains, 0);
    }
}
