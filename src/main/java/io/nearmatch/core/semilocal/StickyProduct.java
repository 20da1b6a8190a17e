package io.nearmatch.core.semilocal;

import io.nearmatch.core.Work;

/**
 * The product of two seaweed braids, in which no two seaweeds cross twice: Tiskin's steady ant (Algorithmica 71, 2015).
 * O(n log n) time.
 */
final class StickyProduct {
    private StickyProduct() {}

    /** Both map entries to exits, and the first one's exits are the second one's entries. */
    static int[] of(int[] first, int[] second, Work work) {
        int n = first.length;
        if (n <= 1) {
            return first;
        }
        int half = n / 2;
        int[] secondEntries = new int[n];
        for (int middle = 0; middle < n; middle++) {
            secondEntries[second[middle]] = middle;
            work.tick(10);
        }
        int[] merged = new int[n];
        multiplyPart(first, secondEntries, 0, half, merged, work);
        multiplyPart(first, secondEntries, half, n, merged, work);
        walkAnt(first, half, merged, secondEntries, work);
        return merged;
    }

    /** Multiplies just the seaweeds that pass between the two braids at {@code [from, to)}. */
    private static void multiplyPart(int[] first, int[] secondEntries, int from, int to, int[] merged, Work work) {
        int[] entries = new int[to - from];
        int[] exits = new int[to - from];
        int[] firstPart = new int[to - from];
        int[] secondPart = new int[to - from];
        for (int i = 0, row = 0, column = 0; i < first.length; i++) {
            if (first[i] >= from && first[i] < to) {
                firstPart[row] = first[i] - from;
                entries[row++] = i;
            }
            if (secondEntries[i] >= from && secondEntries[i] < to) {
                secondPart[secondEntries[i] - from] = column;
                exits[column++] = i;
            }
            work.tick(5);
        }
        int[] product = of(firstPart, secondPart, work);
        for (int row = 0; row < product.length; row++) {
            merged[entries[row]] = exits[product[row]];
        }
    }

    /**
     * Traces the border between the region where the low half's product holds and the one where the high half's does.
     * A row keeps its point if that lies on its own half's side, and otherwise takes the cell at the border.
     */
    private static void walkAnt(int[] first, int half, int[] merged, int[] rowOfColumn, Work work) {
        for (int row = 0; row < merged.length; row++) {
            rowOfColumn[merged[row]] = row;
        }
        // High points above and left of the ant, less low points below and right of it.
        int balance = 0;
        int column = 0;
        for (int row = merged.length - 1; row >= 0; row--) {
            boolean high = first[row] >= half;
            balance -= high == merged[row] < column ? 1 : 0;
            for (; balance < 0; column++) {
                int other = rowOfColumn[column];
                balance += first[other] >= half == other < row ? 1 : 0;
            }
            if (high == merged[row] < column) {
                merged[row] = column - 1;
            }
            work.tick(10);
        }
    }
}
