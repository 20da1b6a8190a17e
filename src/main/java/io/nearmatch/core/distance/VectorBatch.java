package io.nearmatch.core.distance;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.simd.PairKernel;
import io.nearmatch.core.simd.VectorSupport;

/** Fills a whole table for each of a vector of word pairs at once. With no branch to miss, that beats pruning them. */
public final class VectorBatch implements DistanceEngine {
    /** Fewer pairs do not repay the table. */
    private static final int SMALLEST_BATCH = 64;

    @Override
    public String name() {
        return "vector-batch";
    }

    @Override
    public String description() {
        return "Compares a batch's short Latin-1 pairs side by side in byte lanes, and any others as adaptive does. Serves levenshtein, indel and osa without costs.";
    }

    /** Weighted prices are looked up one cell at a time, so lanes would not help them. */
    @Override
    public boolean supports(DistanceJob job) {
        return UnitComparer.serves(job.model().kind());
    }

    @Override
    public double estimate(DistanceJob job) {
        return VectorSupport.enabled() && job.pairs() >= SMALLEST_BATCH ? 30 : 100;
    }

    @Override
    public boolean fillsTable() {
        return false;
    }

    @Override
    public Comparer open(CellStats stats, Work work) {
        return new Lanes(work);
    }

    private static final class Lanes extends UnitComparer {
        private static final PairKernel KERNEL = PairKernel.BEST;
        private static final int LANES = KERNEL.lanes();

        private final byte[] table = PairKernel.newTable(LANES);
        private final byte[] texts = new byte[PairKernel.LONGEST * LANES];
        private final byte[] patterns = new byte[texts.length];

        // For each lane in use: its slot in the block, and where its last cell is.
        private final int[] slots = new int[LANES];
        private final int[] corners = new int[LANES];

        Lanes(Work work) {
            super(Widening.Method.CHEAPER, work);
            work.reserve(table.length);
        }

        @Override
        public void measure(WordBlock block) {
            screenHeads(block);
            for (int slot = 0; slot < block.size; ) {
                int used = 0;
                int rows = 0;
                int columns = 0;
                for (; slot < block.size && used < LANES; slot++) {
                    String text = block.pair(slot).text();
                    String pattern = block.pair(slot).pattern();
                    if (load(text, texts, used) && load(pattern, patterns, used)) {
                        rows = Math.max(rows, text.length());
                        columns = Math.max(columns, pattern.length());
                        corners[used] = PairKernel.cell(text.length(), pattern.length(), LANES) + used;
                        slots[used++] = slot;
                    } else {
                        measure(block, slot);
                    }
                }
                fill(block.model.kind(), rows, columns);
                for (int lane = 0; lane < used; lane++) {
                    block.distances[slots[lane]] = table[corners[lane]] * Costs.UNIT;
                }
            }
        }

        /** Whatever lies beyond a word's end is never cleared, since its last cell does not depend on it. */
        private static boolean load(String word, byte[] symbols, int lane) {
            if (word.length() > PairKernel.LONGEST) {
                return false;
            }
            int bits = 0;
            for (int i = 0, at = lane; i < word.length(); i++, at += LANES) {
                char c = word.charAt(i);
                bits |= c;
                symbols[at] = (byte) c;
            }
            return bits <= 0xFF;
        }

        private void fill(CostKind kind, int rows, int columns) {
            for (int row = 1; row <= rows; row++) {
                if (kind == CostKind.OSA && row > 1) {
                    KERNEL.fillRowWithSwaps(table, row, texts, patterns, columns);
                } else {
                    KERNEL.fillRow(table, row, texts, patterns, columns, (byte) (kind == CostKind.INDEL ? 2 : 1));
                }
            }
        }
    }
}
