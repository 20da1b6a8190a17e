package io.nearmatch.core.distance.unit;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.Comparer;
import io.nearmatch.core.distance.DistanceEngine;
import io.nearmatch.core.distance.DistanceJob;
import io.nearmatch.core.distance.DistanceTimings;
import io.nearmatch.core.distance.WordBlock;
import io.nearmatch.core.simd.VectorSupport;
import io.nearmatch.core.simd.pair.PairKernel;
import io.nearmatch.core.text.Symbols;

/** Fills a whole table for each of a vector of word pairs at once. With no branch to miss, that beats pruning them. */
public final class VectorBatch implements DistanceEngine {
    /** On words under a bound of 2, fewer pairs take twice bit-parallel's time or more, for the table's sake. */
    private static final int SMALLEST_BATCH = 64;

    @Override
    public String name() {
        return "vector-batch";
    }

    @Override
    public String description() {
        return "Compares a batch's short pairs in one alphabet side by side in byte lanes, and any others as adaptive does. Serves levenshtein, indel and osa without costs.";
    }

    @Override
    public boolean measures(DistanceJob job) {
        return job.countsEdits() && job.model().kind().hasUnitGaps();
    }

    @Override
    public double estimate(DistanceJob job) {
        return VectorSupport.enabled() && job.pairs() >= SMALLEST_BATCH
                ? DistanceTimings.VECTOR_BATCH_SHARE * UnitEngine.adaptiveNanos(job)
                : Double.POSITIVE_INFINITY;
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

        /** Nine words in ten are no longer. Loading this many symbols of each saves a mispredicted loop exit. */
        private static final int USUAL_LENGTH = 12;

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
                    int textLength = block.textLength(slot);
                    int patternLength = block.patternLength(slot);
                    if (fitsALane(block, slot)) {
                        load(block.symbols.lowBytes(), block.textStart(slot), textLength, texts, used);
                        load(block.symbols.lowBytes(), block.patternStart(slot), patternLength, patterns, used);
                        rows = Math.max(rows, textLength);
                        columns = Math.max(columns, patternLength);
                        corners[used] = PairKernel.cell(textLength, patternLength, LANES) + used;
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

        /** The pair's symbols must share their high byte, so that the low ones tell them apart. */
        private static boolean fitsALane(WordBlock block, int slot) {
            int textLength = block.textLength(slot);
            int patternLength = block.patternLength(slot);
            if (textLength > PairKernel.LONGEST || patternLength > PairKernel.LONGEST) {
                return false;
            }
            Symbols symbols = block.symbols;
            if (symbols.isNarrow() || textLength == 0) {
                return true;
            }
            int sample = symbols.at(block.textStart(slot));
            return (bitsUnlike(sample, symbols, block.textStart(slot), textLength)
                            | bitsUnlike(sample, symbols, block.patternStart(slot), patternLength))
                    <= 0xFF;
        }

        private static int bitsUnlike(int sample, Symbols symbols, int start, int length) {
            int bits = 0;
            for (int i = 0; i < length; i++) {
                bits |= symbols.at(start + i) ^ sample;
            }
            return bits;
        }

        /** What lies beyond a word's end does no harm, since its last cell does not depend on it. */
        private static void load(byte[] batch, int start, int length, byte[] lanes, int lane) {
            int loaded = 0;
            if (start <= batch.length - USUAL_LENGTH) {
                for (; loaded < USUAL_LENGTH; loaded++) {
                    lanes[loaded * LANES + lane] = batch[start + loaded];
                }
            }
            for (; loaded < length; loaded++) {
                lanes[loaded * LANES + lane] = batch[start + loaded];
            }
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
