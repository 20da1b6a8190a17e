package io.nearmatch.core.distance.unit;

import io.nearmatch.core.simd.block.BlockKernel;
import org.jspecify.annotations.Nullable;

/** Tables that one pair leaves to the next, so that a short pair costs little to set up. They stay under 64 KiB. */
final class Spares {
    private long[] masks = new long[0];
    private @Nullable BlockKernel kernel;

    /** All zero, and to be left so. */
    long[] masks(int symbols) {
        if (masks.length < symbols) {
            masks = new long[Integer.highestOneBit(2 * symbols - 1)];
        }
        return masks;
    }

    BlockKernel kernel() {
        if (kernel == null) {
            kernel = BlockKernel.best();
        }
        return kernel;
    }
}
