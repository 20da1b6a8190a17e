package io.nearmatch.tools;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The prices being fitted, for the letters a to z, in one array. All are symmetric. */
final class TypoModel {
    private static final int LETTERS = 26;
    private static final int GAPS = LETTERS * LETTERS;
    private static final int DOUBLED_GAPS = GAPS + LETTERS;
    private static final int SWAP = DOUBLED_GAPS + LETTERS;

    static final int SIZE = SWAP + 1;

    private static final List<String> KEY_ROWS = List.of("qwertyuiop", "asdfghjkl", "zxcvbnm");
    private static final double[] ROW_STAGGER = {0, 0.25, 0.75};

    final double[] prices = priors();

    /** What a price falls back on where the data is thin: key neighbours, vowels, doubled letters and swaps are cheap. */
    static double[] priors() {
        double[] priors = new double[SIZE];
        for (char a = 'a'; a <= 'z'; a++) {
            for (char b = 'a'; b < a; b++) {
                boolean vowels = "aeiouy".indexOf(a) >= 0 && "aeiouy".indexOf(b) >= 0;
                priors[substitution(a, b)] = vowels ? 1 : keyDistance(a, b) < 1.3 ? 1.1 : 1.45;
            }
        }
        Arrays.fill(priors, GAPS, DOUBLED_GAPS, 0.9);
        Arrays.fill(priors, DOUBLED_GAPS, SWAP, 0.6);
        priors[SWAP] = 0.7;
        return priors;
    }

    private static double keyDistance(char a, char b) {
        int rowA = row(a);
        int rowB = row(b);
        return Math.hypot(
                rowA - rowB,
                KEY_ROWS.get(rowA).indexOf(a)
                        + ROW_STAGGER[rowA]
                        - KEY_ROWS.get(rowB).indexOf(b)
                        - ROW_STAGGER[rowB]);
    }

    private static int row(char letter) {
        return KEY_ROWS.get(0).indexOf(letter) >= 0 ? 0 : KEY_ROWS.get(1).indexOf(letter) >= 0 ? 1 : 2;
    }

    private static int substitution(char a, char b) {
        return (Math.min(a, b) - 'a') * LETTERS + Math.max(a, b) - 'a';
    }

    private static int gap(String word, int index) {
        boolean doubled = index > 0 && word.charAt(index - 1) == word.charAt(index);
        return (doubled ? DOUBLED_GAPS : GAPS) + word.charAt(index) - 'a';
    }

    /** The prices that a cheapest alignment pays, by index. A match pays the diagonal's, which stays zero. */
    int[] edits(String a, String b) {
        int width = b.length() + 1;
        double[] total = new double[(a.length() + 1) * width];
        int[] price = new int[total.length];
        int[] from = new int[total.length];
        for (int cell = 1; cell < total.length; cell++) {
            int i = cell / width - 1;
            int j = cell % width - 1;
            boolean swapped = i > 0 && j > 0 && a.charAt(i) == b.charAt(j - 1) && a.charAt(i - 1) == b.charAt(j);
            int[][] moves = {
                {width + 1, i >= 0 && j >= 0 ? substitution(a.charAt(i), b.charAt(j)) : -1},
                {width, i >= 0 ? gap(a, i) : -1},
                {1, j >= 0 ? gap(b, j) : -1},
                {2 * width + 2, swapped ? SWAP : -1}
            };
            total[cell] = Double.MAX_VALUE;
            for (int[] move : moves) {
                if (move[1] >= 0 && total[cell - move[0]] + prices[move[1]] < total[cell]) {
                    total[cell] = total[cell - move[0]] + prices[move[1]];
                    from[cell] = cell - move[0];
                    price[cell] = move[1];
                }
            }
        }
        List<Integer> paid = new ArrayList<>();
        for (int cell = total.length - 1; cell > 0; cell = from[cell]) {
            paid.add(price[cell]);
        }
        return paid.stream()
                .mapToInt(Integer::intValue)
                .filter(index -> prices[index] > 0)
                .toArray();
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add(line("swap", "", SWAP));
        for (char a = 'a'; a <= 'z'; a++) {
            lines.add(line("gap", "" + a, GAPS + a - 'a'));
            lines.add(line("doubled", "" + a, DOUBLED_GAPS + a - 'a'));
            for (char b = 'a'; b < a; b++) {
                lines.add(line("substitute", "" + b + a, substitution(a, b)));
            }
        }
        return lines;
    }

    private String line(String edit, String letters, int index) {
        return String.format(Locale.ROOT, "%s\t%s\t%d", edit, letters, Math.round(prices[index] * 1000));
    }
}
