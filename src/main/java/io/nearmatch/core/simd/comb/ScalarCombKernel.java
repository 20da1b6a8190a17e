package io.nearmatch.core.simd.comb;

import io.nearmatch.core.Work;

/** A row at a time, carrying the row's seaweed along. */
final class ScalarCombKernel implements CombKernel {
    @Override
    public void comb(
            short[] rowSymbols,
            short[] rowLabels,
            int height,
            short[] columnSymbols,
            short[] columnLabels,
            int width,
            Work work) {
        for (int row = height - 1; row >= 0; row--) {
            short symbol = rowSymbols[row];
            short across = rowLabels[row];
            for (int column = MARGIN; column < MARGIN + width; column++) {
                short down = columnLabels[column];
                if (symbol == columnSymbols[column] || across > down) {
                    columnLabels[column] = across;
                    across = down;
                }
            }
            rowLabels[row] = across;
            work.tick(2L * width);
        }
    }
}
