package io.nearmatch.core.simd.slice;

import io.nearmatch.core.simd.VectorSupport;

/**
 * Bit-sliced steps over one tile of a {@link StripedText}: each bit of a word is another stripe of the text.
 *
 * <p>A strip is {@link #COLUMNS} columns of {@link #words()} words.
 */
public interface SliceKernel {
    int COLUMNS = 64;
    int PLANES = 8;

    SliceKernel SCALAR = new ScalarSliceKernel();
    SliceKernel BEST = VectorSupport.enabled() ? VectorSliceKernel.create() : SCALAR;

    /** Words in one column. */
    int words();

    /** Swaps the masked bits of each word in a run with the shifted ones of the word one run further on. */
    void swapBits(long[] block, int run, int shift, long mask);

    /**
     * Sets in {@code matches} the bits where all eight planes, each inverted by its flip, are set.
     *
     * @param planes where each plane starts within the tile
     */
    void select(long[] text, int tile, int[] planes, long[] flips, long[] matches);

    /** Sets {@code matches} to where the first four of those planes agree. */
    void selectByFour(long[] text, int tile, int[] planes, long[] flips, long[] matches);

    /**
     * One row of the edit table in Myers's differences.
     *
     * @param rowPh with {@code rowMh}, the steps along the row above on entry, and along this row on return
     * @param lastPv with {@code lastMv}, the step down from the row above in the latest column, at {@code state}
     */
    void advanceRow(long[] matches, long[] rowPh, long[] rowMh, long[] lastPv, long[] lastMv, int state);

    /**
     * The same with swaps of neighbours.
     *
     * @param halfSwaps where the row above began a swap on entry, and where this row does on return
     * @param lastMatches with {@code lastNotD0}, whether the latest column matched, and rose along its diagonal
     */
    void advanceRowWithSwaps(
            long[] matches,
            long[] rowPh,
            long[] rowMh,
            long[] halfSwaps,
            long[] lastPv,
            long[] lastMv,
            long[] lastMatches,
            long[] lastNotD0,
            int state);

    /**
     * One row of the table of longest common subsequences.
     *
     * @param climbs where the row above grows by one on entry, and where this row does on return
     * @param gains whether this row is one above the row before it in the latest column, at {@code state}
     */
    void advanceCommonRow(long[] matches, long[] climbs, long[] gains, int state);

    /**
     * One bit of a counter that follows the steps, which become the next bit's carries and borrows.
     *
     * @param seen receives the lanes where the bit was ever set
     */
    void countBit(long[] rowPh, long[] rowMh, long[] counter, int state, long[] seen);
}
