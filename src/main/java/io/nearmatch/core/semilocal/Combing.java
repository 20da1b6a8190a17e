package io.nearmatch.core.semilocal;

import static io.nearmatch.core.simd.comb.CombKernel.MARGIN;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.simd.comb.CombKernel;
import io.nearmatch.core.text.SymbolNumbers;
import java.util.Arrays;

/**
 * Seaweed combing (Tiskin, 2007), in O(text × pattern) time and linear memory.
 *
 * <p>Only the order of labels matters, so each tile is combed with their ranks, which fit 16 bits at any length.
 */
public final class Combing implements SemiLocalEngine {
    /** An anti-diagonal's four arrays stay in the first-level cache. */
    private static final int TILE_HEIGHT = 2048;

    private static final int TILE_WIDTH = 28_672;

    private final CombKernel kernel;
    private final int tileHeight;
    private final int tileWidth;

    public Combing() {
        this(CombKernel.BEST);
    }

    public Combing(CombKernel kernel) {
        this(kernel, TILE_HEIGHT, TILE_WIDTH);
    }

    Combing(CombKernel kernel, int tileHeight, int tileWidth) {
        this.kernel = kernel;
        this.tileHeight = tileHeight;
        this.tileWidth = tileWidth;
    }

    @Override
    public String name() {
        return "combing";
    }

    @Override
    public String description() {
        return "Combs the seaweed braid along anti-diagonals, a vector of cells at a time. Serves every request.";
    }

    @Override
    public double estimate(Scoring scoring) {
        return 1;
    }

    @Override
    public int[] exits(int[] pattern, int[] text, Work work) {
        int m = pattern.length;
        int n = text.length;
        work.expect((double) m * n / 8);
        int[] exits = work.ints((long) m + n);
        try (Work.Scope scratch = work.scope()) {
            // The seaweed now in each column, then in each row from the bottom up: the order of the exits.
            int[] labels = scratch.ints(exits.length);
            Arrays.setAll(labels, i -> i < n ? m + i : i - n);
            Tile tile = new Tile(Math.min(m, tileHeight), Math.min(n, tileWidth), labels, scratch);
            for (int top = 0; top < m; top += tileHeight) {
                combStrip(pattern, top, text, tile, work);
            }
            for (int exit = 0; exit < labels.length; exit++) {
                exits[labels[exit]] = exit;
                work.tick(1);
            }
        }
        return exits;
    }

    private void combStrip(int[] pattern, int top, int[] text, Tile tile, Work work) {
        int height = Math.min(tileHeight, pattern.length - top);
        try (Work.Scope scratch = work.scope()) {
            SymbolNumbers alphabet = new SymbolNumbers(pattern, top, top + height, scratch);
            Arrays.fill(tile.rowSymbols, CombKernel.ROW_PADDING);
            for (int r = 0; r < height; r++) {
                tile.rowSymbols[r] = (short) alphabet.id(pattern[top + height - 1 - r]);
            }
            for (int left = 0; left < text.length; left += tileWidth) {
                int width = Math.min(tileWidth, text.length - left);
                Arrays.fill(tile.columnSymbols, CombKernel.COLUMN_PADDING);
                for (int c = 0; c < width; c++) {
                    tile.columnSymbols[MARGIN + c] = (short) alphabet.id(text[left + c]);
                }
                tile.comb(text.length + pattern.length - top - height, height, left, width, top == 0);
            }
        }
    }

    private final class Tile {
        private final short[] rowSymbols;
        private final short[] rowRanks;
        private final short[] columnSymbols;
        private final short[] columnRanks;
        private final long[] byRank;
        private final int[] labels;
        private final Work work;

        Tile(int height, int width, int[] labels, Work work) {
            this.rowSymbols = work.shorts(height + MARGIN);
            this.rowRanks = work.shorts(rowSymbols.length);
            this.columnSymbols = work.shorts(width + 2 * MARGIN);
            this.columnRanks = work.shorts(columnSymbols.length);
            this.byRank = work.longs(height + width);
            this.labels = labels;
            this.work = work;
        }

        /** In the top strip the columns' seaweeds are new: in order, and above all the rows'. */
        void comb(int rowsAt, int height, int columnsAt, int width, boolean topStrip) {
            for (int i = 0; i < height + width; i++) {
                byRank[i] = LongList.pack(labels[i < height ? rowsAt + i : columnsAt + i - height], i);
            }
            LongList.sort(byRank, 0, topStrip ? height : height + width, work);
            Arrays.fill(rowRanks, CombKernel.ROW_PADDING);
            Arrays.fill(columnRanks, CombKernel.COLUMN_PADDING);
            for (int rank = 0; rank < height + width; rank++) {
                int i = LongList.minor(byRank[rank]);
                if (i < height) {
                    rowRanks[i] = (short) rank;
                } else {
                    columnRanks[MARGIN + i - height] = (short) rank;
                }
            }
            kernel.comb(rowSymbols, rowRanks, height, columnSymbols, columnRanks, width, work);
            for (int r = 0; r < height; r++) {
                labels[rowsAt + r] = LongList.major(byRank[rowRanks[r]]);
            }
            for (int c = 0; c < width; c++) {
                labels[columnsAt + c] = LongList.major(byRank[columnRanks[MARGIN + c]]);
            }
        }
    }
}
