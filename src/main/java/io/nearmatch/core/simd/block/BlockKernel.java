package io.nearmatch.core.simd.block;

import io.nearmatch.core.Work;
import io.nearmatch.core.simd.VectorSupport;
import io.nearmatch.core.simd.VectorWidth;

/**
 * Moves a row of a unit-cost table down by blocks of 64 rows, a block to a word (Myers, 1999; Hyyrö, 2003 and 2004).
 *
 * <p>The row is held as the steps between its cells. Left of the columns that are run, cells are taken to rise by one
 * a row. A kernel has working state, so it belongs to one thread.
 */
public interface BlockKernel {
    // The bits of a step: how the row changes from one column to the next, and half of a swap.
    byte PH = 1;
    byte MH = 2;
    byte SWAPS = 4;

    enum Recurrence {
        LEVENSHTEIN,
        OSA,
        INDEL
    }

    /** How many blocks the best kernel runs side by side. It has delays for at most eight. */
    int WIDEST = VectorSupport.enabled() ? Math.min(8, VectorWidth.bits() / Long.SIZE) : 1;

    static BlockKernel best() {
        return VectorSupport.enabled() ? VectorBlockKernel.create() : new ScalarBlockKernel();
    }

    int blocks();

    /**
     * Moves the steps from {@code from} to {@code to} down through all the blocks.
     *
     * @param masks at {@code symbol × blocks() + block}, the rows of that block that the symbol matches
     * @param blank a symbol that matches no row
     */
    void run(Recurrence recurrence, long[] masks, int blank, int[] text, byte[] steps, int from, int to, Work work);
}
