package io.nearmatch.core;

import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.text.Extent;
import java.util.Arrays;

/** The textbook table, which every engine is compared with. */
public final class PlainDistance {
    private PlainDistance() {}

    public static long of(int[] text, int[] pattern, Costs costs) {
        return table(text, pattern, costs)[text.length][pattern.length];
    }

    /** Cell [i][j] is the distance of the text's first i symbols from the pattern's first j, or NEVER. */
    public static long[][] table(int[] text, int[] pattern, Costs costs) {
        long[][] table = new long[text.length + 1][pattern.length + 1];
        for (int i = 0; i <= text.length; i++) {
            for (int j = 0; j <= pattern.length; j++) {
                long best = i + j == 0 ? 0 : Costs.NEVER;
                if (i > 0) {
                    best = Math.min(best, table[i - 1][j] + costs.delete(at(text, i - 2), text[i - 1]));
                }
                if (j > 0) {
                    best = Math.min(best, table[i][j - 1] + costs.insert(at(pattern, j - 2), pattern[j - 1]));
                }
                if (i > 0 && j > 0) {
                    best = Math.min(best, table[i - 1][j - 1] + costs.substitute(text[i - 1], pattern[j - 1]));
                }
                if (i > 1 && j > 1 && text[i - 1] == pattern[j - 2] && text[i - 2] == pattern[j - 1]) {
                    best = Math.min(best, table[i - 2][j - 2] + costs.transpose());
                }
                table[i][j] = best;
            }
        }
        return table;
    }

    /** For a prefix or a part: it tries every start, and every end from there. */
    public static long ofNearest(int[] text, int[] pattern, Costs costs) {
        long least = Costs.NEVER;
        for (int start = 0; start <= (costs.model().extent() == Extent.PART ? text.length : 0); start++) {
            for (long[] row : table(Arrays.copyOfRange(text, start, text.length), pattern, costs)) {
                least = Math.min(least, row[pattern.length]);
            }
        }
        return least;
    }

    private static int at(int[] symbols, int index) {
        return index < 0 ? Costs.START : symbols[index];
    }
}
