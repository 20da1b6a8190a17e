package io.nearmatch.core.cost;

import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.fold.Ignore;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Prices fitted on English misspellings for a to z, and extended by rule: capitals and accented letters cost what their
 * plain letters do, and digits and other scripts cost an ordinary edit.
 */
final class TypoTable implements CostTable {
    private static final int LETTERS = 26;

    /** The same letter in another case, or with another accent. */
    private static final long SAME_LETTER = 500;

    /** Where either character is no letter from a to z, and their keys touch. */
    private static final long NEIGHBOURING_KEY = 900;

    private static final long OTHER_DOUBLED_GAP = 600;

    /** Latin, Greek and Cyrillic, with their extensions, end here. */
    private static final int ACCENTED_SCRIPTS_END = 0x2000;

    /** Made on first use, since it would take a good part of every command's start. */
    private static final class Plain {
        static final int[] LETTERS = IntStream.range(0, ACCENTED_SCRIPTS_END)
                .map(TypoTable::foldToPlain)
                .toArray();
    }

    private final long[] substitutions = new long[LETTERS * LETTERS];
    private final long[] gaps = new long[LETTERS];
    private final long[] doubledGaps = new long[LETTERS];
    private final KeyboardTable keyboard = new KeyboardTable();
    private final long swap;
    private final long cheapestSubstitute;
    private final long cheapestGap;

    TypoTable() {
        long swapPrice = Costs.NEVER;
        for (String[] row : TableResource.rows("typo.tsv")) {
            int[] letters = row[1].chars().map(letter -> letter - 'a').toArray();
            long price = Long.parseLong(row[2]);
            switch (row[0]) {
                case "swap" -> swapPrice = price;
                case "gap" -> gaps[letters[0]] = price;
                case "doubled" -> doubledGaps[letters[0]] = price;
                default -> {
                    substitutions[letters[0] * LETTERS + letters[1]] = price;
                    substitutions[letters[1] * LETTERS + letters[0]] = price;
                }
            }
        }
        swap = swapPrice;
        cheapestSubstitute = least(SAME_LETTER, substitutions);
        cheapestGap = least(least(OTHER_DOUBLED_GAP, gaps), doubledGaps);
    }

    private static long least(long ceiling, long[] prices) {
        return Arrays.stream(prices).filter(price -> price > 0).reduce(ceiling, Math::min);
    }

    private static int foldToPlain(int symbol) {
        int[] folded = Folding.of(true, List.of(Ignore.CASE, Ignore.ACCENTS)).foldListed(Character.toString(symbol));
        return folded.length == 1 ? folded[0] : symbol;
    }

    private static int plain(int symbol) {
        return symbol < ACCENTED_SCRIPTS_END ? Plain.LETTERS[symbol] : Character.toLowerCase(symbol);
    }

    private static boolean isFitted(int plain) {
        return plain >= 'a' && plain <= 'z';
    }

    @Override
    public long substitute(int text, int pattern) {
        int a = plain(text);
        int b = plain(pattern);
        if (a == b) {
            return SAME_LETTER;
        }
        if (isFitted(a) && isFitted(b)) {
            return substitutions[(a - 'a') * LETTERS + b - 'a'];
        }
        return keyboard.substitute(a, b) == keyboard.cheapestSubstitute() ? NEIGHBOURING_KEY : Costs.UNIT;
    }

    @Override
    public long insert(int previous, int symbol) {
        int letter = plain(symbol);
        if (isFitted(letter)) {
            return (previous == symbol ? doubledGaps : gaps)[letter - 'a'];
        }
        return previous == symbol ? OTHER_DOUBLED_GAP : Costs.UNIT;
    }

    @Override
    public long delete(int previous, int symbol) {
        return insert(previous, symbol);
    }

    @Override
    public boolean hasUniformGaps() {
        return false;
    }

    @Override
    public long transpose() {
        return swap;
    }

    @Override
    public long standardGap(int patternLength) {
        return Costs.UNIT;
    }

    @Override
    public long cheapestSubstitute() {
        return cheapestSubstitute;
    }

    @Override
    public long cheapestInsert(long standardGap) {
        return cheapestGap;
    }

    @Override
    public long cheapestDelete(long standardGap) {
        return cheapestGap;
    }
}
