package io.nearmatch.core.simd;

import io.nearmatch.core.Work;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/** An anti-diagonal at a time, since its cells do not depend on each other. */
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
        // On each anti-diagonal, stored row r meets column r + skew.
        for (int skew = 1 - height; skew < width; skew++) {
            int from = Math.max(0, -skew) & -LANES;
            int to = Math.min(height, width - skew);
            combDiagonal(rowSymbols, rowLabels, columnSymbols, columnLabels, from, to, MARGIN + skew);
            work.tick(10 + (to - from) / 8);
        }
    }

    private static void combDiagonal(
            short[] rowSymbols,
            short[] rowLabels,
            short[] columnSymbols,
            short[] columnLabels,
            int from,
            int to,
            int offset) {
        for (int r = from; r < to; r += LANES) {
            ShortVector across = ShortVector.fromArray(SPECIES, rowLabels, r);
            ShortVector down = ShortVector.fromArray(SPECIES, columnLabels, r + offset);
            VectorMask<Short> match = ShortVector.fromArray(SPECIES, rowSymbols, r)
                    .eq(ShortVector.fromArray(SPECIES, columnSymbols, r + offset));
            across.min(down).blend(down, match).intoArray(rowLabels, r);
            across.max(down).blend(across, match).intoArray(columnLabels, r + offset);
        }
    }
}
