package io.nearmatch.core.simd.slice;

import io.nearmatch.core.Work;
import io.nearmatch.core.simd.ByteTest;
import io.nearmatch.core.simd.NoInline;
import java.util.Arrays;
import java.util.List;

/**
 * Sellers's table in Myers's differences (JACM 46(3), 1999), with Hyyrö's swaps (2003) if they are wanted. It finds
 * where a match within k edits ends.
 *
 * <p>No carry crosses a word, so a cell of all the stripes costs ten instructions, whatever the text holds.
 * O(rows × text / vector bits) time.
 */
public final class SlicedMyers extends StripeSweep {
    private static final NoInline<SlicedMyers> ROW = new NoInline<>(SlicedMyers::advanceRow);
    private static final NoInline<SlicedMyers> ROW_WITH_SWAPS = new NoInline<>(SlicedMyers::advanceRowWithSwaps);

    private final boolean swaps;
    private final long[] lastPv;
    private final long[] lastMv;
    private final long[] halfSwaps;
    private final long[] lastMatches;
    private final long[] lastNotD0;

    /** There are more than k rows. The counter is the last row's value less k + 1. */
    public SlicedMyers(StripedText text, List<List<ByteTest>> pattern, int k, boolean swaps, Work work) {
        super(text, pattern, pattern.size() - k - 1, (long) pattern.size() + k, work);
        assert k < pattern.size();
        this.swaps = swaps;
        this.lastPv = work.longs((long) pattern.size() * words);
        this.lastMv = work.longs(lastPv.length);
        this.halfSwaps = new long[swaps ? rowPh.length : 0];
        this.lastMatches = work.longs(swaps ? lastPv.length : 0);
        this.lastNotD0 = work.longs(lastMatches.length);
        Arrays.fill(lastPv, -1L);
    }

    @Override
    void advance() {
        Arrays.fill(rowPh, 0);
        Arrays.fill(rowMh, 0);
        Arrays.fill(halfSwaps, 0);
        for (int row = 0; row < rows.length; row++) {
            (swaps ? ROW_WITH_SWAPS : ROW).run(this, row);
            work.tick(100);
        }
    }

    private void advanceRow(int row) {
        kernel.advanceRow(rows[row].matches(), rowPh, rowMh, lastPv, lastMv, row * words);
    }

    private void advanceRowWithSwaps(int row) {
        kernel.advanceRowWithSwaps(
                rows[row].matches(), rowPh, rowMh, halfSwaps, lastPv, lastMv, lastMatches, lastNotD0, row * words);
    }

    @Override
    void handOverRows() {
        shiftLanes(lastPv, 1);
        shiftLanes(lastMv, 0);
        shiftLanes(lastMatches, 0);
        shiftLanes(lastNotD0, 0);
    }
}
