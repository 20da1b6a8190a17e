package io.nearmatch.core.passages;

import io.nearmatch.core.Work;

/**
 * Aligns a few words on each side, by Hyyrö's bit-parallel longest common subsequence. Unlike a distance, it can choose
 * where the alignment ends.
 */
final class LcsWindow {
    private static final int WIDEST = Long.SIZE - 1;

    /** How far {@link #alignOnwards} looks. */
    private static final int REACH = 24;

    /** These break even at a similarity of 0.41. Unrelated prose has about half of that. */
    private static final int PAIR_SCORE = 20;

    private static final int UNPAIRED_COST = 7;

    private final int[] ids;
    private final Work work;

    /** By word, the columns that have it. All zero between calls. */
    private final long[] columnsOf;

    /** For each number of rows, a zero bit at each column where the common subsequence grows. */
    private final long[] rows = new long[WIDEST + 1];

    private final long[] matches = new long[WIDEST + 1];
    private final int[] aOfPair = new int[WIDEST];
    private final int[] bOfPair = new int[WIDEST];

    LcsWindow(ComparedWords words, Work work) {
        this.ids = words.ids;
        this.work = work;
        this.columnsOf = work.longs(words.vocabulary);
    }

    /** Aligns a gap in a chain, as far as the window is wide, and returns the number of pairs of equal words. */
    int alignGap(int a, int aLength, int b, int bLength) {
        if (aLength <= 0 || bLength <= 0) {
            return 0;
        }
        int height = Math.min(aLength, WIDEST);
        int width = Math.min(bLength, WIDEST);
        fill(a, height, b, width, 1);
        return trace(a, height, b, width, 1);
    }

    /** The same from two positions on, in the direction of the step, for as far as that pays. */
    int alignOnwards(int a, int b, int step) {
        int height = room(a, step);
        fill(a, height, b, room(b, step), step);
        int best = 0;
        int bestRow = 0;
        int bestColumn = 0;
        for (int row = 1; row <= height; row++) {
            for (long left = matches[row]; left != 0; left &= left - 1) {
                int column = Long.numberOfTrailingZeros(left) + 1;
                int pairs = common(row, column);
                int score = PAIR_SCORE * pairs - UNPAIRED_COST * (row + column - 2 * pairs);
                if (score > best) {
                    best = score;
                    bestRow = row;
                    bestColumn = column;
                }
            }
        }
        return trace(a, bestRow, b, bestColumn, step);
    }

    /** Pairs are numbered in the direction of the step. */
    int a(int pair) {
        return aOfPair[pair];
    }

    int b(int pair) {
        return bOfPair[pair];
    }

    private int room(int from, int step) {
        int length = 0;
        while (length < REACH && ids[from + step * length] >= 0) {
            length++;
        }
        return length;
    }

    private void fill(int a, int height, int b, int width, int step) {
        for (int column = 0; column < width; column++) {
            columnsOf[ids[b + step * column]] |= 1L << column;
        }
        rows[0] = -1L;
        for (int row = 1; row <= height; row++) {
            matches[row] = columnsOf[ids[a + step * (row - 1)]];
            long gains = rows[row - 1] & matches[row];
            rows[row] = rows[row - 1] + gains | rows[row - 1] - gains;
        }
        for (int column = 0; column < width; column++) {
            columnsOf[ids[b + step * column]] = 0;
        }
        work.tick(5L * (height + width));
    }

    private int common(int row, int column) {
        return Long.bitCount(~rows[row] & (1L << column) - 1);
    }

    private int trace(int a, int height, int b, int width, int step) {
        int pairs = common(height, width);
        int row = height;
        int column = width;
        for (int left = pairs; left > 0; ) {
            if ((matches[row] >>> column - 1 & 1) != 0) {
                left--;
                aOfPair[left] = a + step * --row;
                bOfPair[left] = b + step * --column;
            } else if (common(row - 1, column) == left) {
                row--;
            } else {
                column--;
            }
        }
        return pairs;
    }
}
