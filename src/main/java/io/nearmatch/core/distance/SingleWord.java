package io.nearmatch.core.distance;

import io.nearmatch.core.cost.CostKind;

/** Unit-cost distances between words, read straight from their strings. Chars are below U+0300. */
final class SingleWord {
    static final int LONGEST = Long.SIZE - 1;

    private static final int SYMBOLS = 0x400;

    /** For each symbol, where the longer word has it. All zero between calls. */
    private final long[] positions = new long[SYMBOLS];

    /** The number of edits if it is at most k; otherwise a larger number. The lengths differ by at most k. */
    int edits(String text, String pattern, CostKind kind, int k) {
        // Unit costs are symmetric, and with the longer word in the bits there are fewer steps.
        boolean textIsLonger = text.length() > pattern.length();
        String longer = textIsLonger ? text : pattern;
        String shorter = textIsLonger ? pattern : text;

        for (int i = 0; i < longer.length(); i++) {
            positions[longer.charAt(i) & (SYMBOLS - 1)] |= 1L << i;
        }
        int edits = kind == CostKind.INDEL
                ? indel(shorter, longer.length())
                : withSubstitutions(shorter, longer.length(), kind == CostKind.OSA ? -1L : 0, k);
        for (int i = 0; i < longer.length(); i++) {
            positions[longer.charAt(i) & (SYMBOLS - 1)] = 0;
        }
        return edits;
    }

    private int indel(String shorter, int longerLength) {
        long unmatched = -1L;
        for (int i = 0; i < shorter.length(); i++) {
            long matches = unmatched & positions[shorter.charAt(i) & (SYMBOLS - 1)];
            unmatched = (unmatched + matches) | (unmatched - matches);
        }
        return shorter.length() + longerLength - 2 * Long.bitCount(~unmatched);
    }

    /** Follows the diagonal that ends in the last cell. Its values never fall, so the walk stops once they pass k. */
    private int withSubstitutions(String shorter, int longerLength, long swapsAllowed, int k) {
        int surplus = longerLength - shorter.length();
        int edits = surplus;
        long plus = -1L;
        long minus = 0;
        long same = 0;
        long previousMatches = 0;
        for (int i = 0; i < shorter.length() && edits <= k; i++) {
            long matches = positions[shorter.charAt(i) & (SYMBOLS - 1)];
            long swaps = ((~same & matches) << 1) & previousMatches;
            same = (((matches & plus) + plus) ^ plus) | matches | minus | swaps;
            long rises = (minus | ~(same | plus)) << 1 | 1;
            long falls = (same & plus) << 1;
            plus = falls | ~(same | rises);
            minus = rises & same;
            previousMatches = matches & swapsAllowed;
            edits += (int) (~same >>> (i + surplus)) & 1;
        }
        return edits;
    }
}
