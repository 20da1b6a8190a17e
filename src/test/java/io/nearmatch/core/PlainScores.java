package io.nearmatch.core;

import java.util.List;

/** The textbook alignment table, with scores in thousandths. */
public record PlainScores(long match, long mismatch, long gap) {
    public static final List<PlainScores> SCHEMES = List.of(
            new PlainScores(1000, 0, 0),
            new PlainScores(0, -2000, -1000),
            new PlainScores(0, -1000, -1000),
            new PlainScores(2000, -1000, -1500),
            new PlainScores(1000, 250, 0),
            new PlainScores(5000, -4000, -3000),
            new PlainScores(1000, -3000, -500),
            new PlainScores(3000, 2000, 500));

    /** The whole pattern against each prefix of the text's {@code [from, to)}. */
    public long[] prefixScores(int[] pattern, int[] text, int from, int to) {
        long[] row = new long[to - from + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = gap * j;
        }
        for (int symbol : pattern) {
            long diagonal = row[0];
            row[0] += gap;
            for (int j = 1; j < row.length; j++) {
                long best = Math.max(
                        diagonal + (symbol == text[from + j - 1] ? match : mismatch),
                        Math.max(row[j], row[j - 1]) + gap);
                diagonal = row[j];
                row[j] = best;
            }
        }
        return row;
    }

    public long score(int[] pattern, int[] text, int from, int to) {
        return prefixScores(pattern, text, from, to)[to - from];
    }
}
