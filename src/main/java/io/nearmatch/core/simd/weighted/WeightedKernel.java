package io.nearmatch.core.simd.weighted;

import io.nearmatch.core.simd.VectorSupport;

/**
 * Fills rows of weighted edit tables, a table to a 16-bit lane.
 *
 * <p>A cell holds what the best alignment saves over gaps alone. Pairing two symbols saves both their gaps less the
 * substitution, and a gap saves nothing, so a cell is the greatest of three, as in a longest common subsequence. Only
 * the steps between cells are kept (after Suzuki and Kasahara, 2018). No step exceeds four gaps, so a lane does not
 * overflow however long the strings are.
 *
 * <p>Cells outside the band are reached by gaps alone.
 */
public interface WeightedKernel {
    WeightedKernel SCALAR = new ScalarWeightedKernel();
    WeightedKernel BEST = VectorSupport.enabled() ? VectorWeightedKernel.create() : SCALAR;

    short DEAREST_GAP = 4000;

    /** A substitution at this price is no better than two gaps. */
    short NO_SUBSTITUTION = 2 * DEAREST_GAP;

    /** A swap at this price is no better than four gaps, and no step is greater. */
    short NO_SWAP = 4 * DEAREST_GAP;

    /** With swaps, the price of pairing equal symbols, which tells them from a free substitution. */
    short MATCH = -1;

    /** The most rows that one call fills. */
    int STRIP = 8;

    /** A table's saving has this many bits in one lane, and the rest in another. */
    int LOW_BITS = 14;

    /** Each row adds at most one to those high bits. */
    int MOST_ROWS = Short.MAX_VALUE;

    int lanes();

    /** Fills the rows {@code [from, to)}, which have a pattern symbol each. A column has a text symbol. */
    void fill(WeightedTables tables, int from, int to);

    void fillWithSwaps(WeightedTables tables, int from, int to);
}
