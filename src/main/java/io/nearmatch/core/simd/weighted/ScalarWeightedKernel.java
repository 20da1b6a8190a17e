package io.nearmatch.core.simd.weighted;

/** One table at a time. */
final class ScalarWeightedKernel implements WeightedKernel {
    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public void fill(WeightedTables tables, int from, int to) {
        short[] steps = tables.steps;
        for (int row = from; row < to; row++) {
            int start = tables.rowStarts[row - from];
            int insertion = tables.insertions[tables.insertionsStart + row - from];
            int down = 0;
            for (int j = tables.firstColumn(row), end = tables.columnsEnd(row); j < end; j++) {
                int paired = tables.deletions[j] + insertion - tables.substitutions[start + j];
                int across = steps[j];
                int diagonal = Math.max(Math.max(paired, across), down);
                steps[j] = (short) (diagonal - down);
                down = diagonal - across;
            }
            save(tables.savings, down);
        }
    }

    @Override
    public void fillWithSwaps(WeightedTables tables, int from, int to) {
        short[] steps = tables.steps;
        short[] halfSwaps = tables.halfSwaps;
        for (int row = from; row < to; row++) {
            int start = tables.rowStarts[row - from];
            int insertion = tables.insertions[tables.insertionsStart + row - from];
            int down = 0;
            int matched = 0;
            int diagonal = NO_SWAP;
            for (int j = tables.firstColumn(row), end = tables.columnsEnd(row); j < end; j++) {
                int price = tables.substitutions[start + j];
                int gaps = tables.deletions[j] + insertion;
                int swapped = halfSwaps[j] + matched;
                matched = gaps & price >> Short.SIZE - 1;
                halfSwaps[j] = (short) (matched - tables.swap - diagonal);
                int across = steps[j];
                diagonal = Math.max(Math.max(Math.max(gaps - Math.max(price, 0), swapped), across), down);
                assert diagonal <= NO_SWAP;
                steps[j] = (short) (diagonal - down);
                down = diagonal - across;
            }
            save(tables.savings, down);
        }
    }

    private static void save(short[] savings, int step) {
        assert step >= 0 && step <= NO_SWAP;
        int low = savings[0] + step;
        savings[0] = (short) (low & (1 << LOW_BITS) - 1);
        savings[1] = (short) (savings[1] + (low >> LOW_BITS));
    }
}
