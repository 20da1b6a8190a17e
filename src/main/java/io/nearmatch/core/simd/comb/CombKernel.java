package io.nearmatch.core.simd.comb;

import io.nearmatch.core.Work;
import io.nearmatch.core.simd.VectorSupport;

/**
 * Combs one tile of Tiskin's seaweed braid: in each cell the two seaweeds cross, unless the symbols match or the two
 * have crossed before.
 *
 * <p>Labels rise in the order in which seaweeds enter the whole grid, so two have crossed when the one from the left
 * has the higher label. Rows are stored bottom first, so that along an anti-diagonal rows and columns both count up.
 */
public interface CombKernel {
    /** Array room before and after the columns, and above the rows, that lets whole vectors overhang. */
    int MARGIN = 32;

    /** Padding holds these, matches nothing, and so lets every real seaweed pass straight through. */
    short ROW_PADDING = Short.MIN_VALUE;

    short COLUMN_PADDING = Short.MAX_VALUE;

    CombKernel SCALAR = new ScalarCombKernel();
    CombKernel BEST = VectorSupport.enabled() ? VectorCombKernel.create() : SCALAR;

    /** Rows are at {@code [0, height)} and columns at {@code [MARGIN, MARGIN + width)}; all else is padding. */
    void comb(
            short[] rowSymbols,
            short[] rowLabels,
            int height,
            short[] columnSymbols,
            short[] columnLabels,
            int width,
            Work work);
}
