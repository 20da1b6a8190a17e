package io.nearmatch.core.simd.comb;

import io.nearmatch.core.Work;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * Each lane has a block of rows, and works one column behind the lane above, so a vector's cells lie along an
 * anti-diagonal of blocks. A column's seaweed then stays in a register all the way down a block.
 */
final class VectorCombKernel implements CombKernel {
    private static final VectorSpecies<Short> SPECIES = ShortVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    private VectorCombKernel() {}

    /** Returns the interface, so that verifying a caller does not load this class. */
    static CombKernel create() {
        return new VectorCombKernel();
    }

    @Override
    public void comb(
            short[] rowSymbols,
            short[] rowLabels,
            int height,
            short[] columnSymbols,
            short[] columnLabels,
            int width,
            Work work) {
        int depth = (height + LANES - 1) / LANES;
        short[] symbols = new short[depth * LANES];
        short[] labels = new short[symbols.length];
        for (int row = 0; row < symbols.length; row++) {
            symbols[slot(row, depth)] = rowSymbols[row];
            labels[slot(row, depth)] = rowLabels[row];
        }
        for (int at = MARGIN + 1 - LANES; at < MARGIN + width; at++) {
            combBlocks(symbols, labels, columnSymbols, columnLabels, at);
            work.tick(10 + depth);
        }
        for (int row = 0; row < height; row++) {
            rowLabels[row] = labels[slot(row, depth)];
        }
    }

    /** The top row of every block comes first. */
    private static int slot(int row, int depth) {
        return (depth - 1 - row % depth) * LANES + row / depth;
    }

    private static void combBlocks(
            short[] symbols, short[] labels, short[] columnSymbols, short[] columnLabels, int at) {
        ShortVector symbol = ShortVector.fromArray(SPECIES, columnSymbols, at);
        ShortVector down = ShortVector.fromArray(SPECIES, columnLabels, at);
        for (int i = 0; i < labels.length; i += LANES) {
            ShortVector across = ShortVector.fromArray(SPECIES, labels, i);
            VectorMask<Short> match = ShortVector.fromArray(SPECIES, symbols, i).eq(symbol);
            across.min(down).blend(down, match).intoArray(labels, i);
            down = across.max(down).blend(across, match);
        }
        down.intoArray(columnLabels, at);
    }
}
