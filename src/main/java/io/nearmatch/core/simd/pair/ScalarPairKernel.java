package io.nearmatch.core.simd.pair;

/** One pair at a time. */
final class ScalarPairKernel implements PairKernel {
    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public void fillRow(byte[] table, int row, byte[] texts, byte[] patterns, int columns, byte substitution) {
        fill(table, row, texts, patterns, columns, substitution, false);
    }

    @Override
    public void fillRowWithSwaps(byte[] table, int row, byte[] texts, byte[] patterns, int columns) {
        fill(table, row, texts, patterns, columns, 1, true);
    }

    private void fill(
            byte[] table, int row, byte[] texts, byte[] patterns, int columns, int substitution, boolean swaps) {
        for (int j = 1; j <= columns; j++) {
            int best = Math.min(table[PairKernel.cell(row - 1, j, 1)], table[PairKernel.cell(row, j - 1, 1)]) + 1;
            best = Math.min(
                    best,
                    table[PairKernel.cell(row - 1, j - 1, 1)] + (texts[row - 1] == patterns[j - 1] ? 0 : substitution));
            if (swaps && j > 1 && texts[row - 1] == patterns[j - 2] && texts[row - 2] == patterns[j - 1]) {
                best = Math.min(best, table[PairKernel.cell(row - 2, j - 2, 1)] + 1);
            }
            table[PairKernel.cell(row, j, 1)] = (byte) best;
        }
    }
}
