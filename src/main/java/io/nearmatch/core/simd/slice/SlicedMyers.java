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
    private final long[] plus;
    private final long[] minus;
    private final long[] halfSwaps;
    private final long[] lastMatches;
    private final long[] lastRaised;

    /** There are more than k rows. The counter is the last row's value less k + 1. */
    public SlicedMyers(StripedText text, List<List<ByteTest>> pattern, int k, boolean swaps, Work work) {
        super(text, pattern, pattern.size() - k - 1, (long) pattern.size() + k, work);
        assert k < pattern.size();
        this.swaps = swaps;
        this.plus = work.longs((long) pattern.size() * words);
        this.minus = work.longs(plus.length);
        this.halfSwaps = new long[swaps ? rises.length : 0];
        this.lastMatches = work.longs(swaps ? plus.length : 0);
        this.lastRaised = work.longs(lastMatches.length);
        Arrays.fill(plus, -1L);
    }

    @Override
    void advance() {
        Arrays.fill(rises, 0);
        Arrays.fill(falls, 0);
        Arrays.fill(halfSwaps, 0);
        for (int row = 0; row < rows.length; row++) {
            (swaps ? ROW_WITH_SWAPS : ROW).run(this, row);
            work.tick(100);
        }
    }

    private void advanceRow(int row) {
        kernel.advanceRow(rows[row].matches(), rises, falls, plus, minus, row * words);
    }

    private void advanceRowWithSwaps(int row) {
        kernel.advanceRowWithSwaps(
                rows[row].matches(), rises, falls, halfSwaps, plus, minus, lastMatches, lastRaised, row * words);
    }

    @Override
    void handOverRows() {
        shiftLanes(plus, 1);
        shiftLanes(minus, 0);
        shiftLanes(lastMatches, 0);
        shiftLanes(lastRaised, 0);
    }
}
