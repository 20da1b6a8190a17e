package io.nearmatch.core.distance.unit;

import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.distance.WordBlock;
import io.nearmatch.core.text.Symbols;

/** Unit-cost distances between words, read where they lie in their batch. */
final class SingleWord {
    static final int LONGEST = Long.SIZE - 1;

    private static final int BYTE_VALUES = 0x100;

    // For each value of a char's low byte, and of its high byte, where the longer word has it. All zero between calls.
    private final long[] lowPositions = new long[BYTE_VALUES];
    private final long[] highPositions = new long[BYTE_VALUES];

    /** The number of edits if it is at most k; otherwise a larger number. The lengths differ by at most k. */
    int edits(WordBlock block, int slot, int k) {
        // Unit costs are symmetric, and with the longer word in the bits there are fewer steps.
        boolean textIsLonger = block.textLength(slot) > block.patternLength(slot);
        int longer = textIsLonger ? block.textStart(slot) : block.patternStart(slot);
        int shorter = textIsLonger ? block.patternStart(slot) : block.textStart(slot);
        int longerLength = Math.max(block.textLength(slot), block.patternLength(slot));
        int shorterLength = Math.min(block.textLength(slot), block.patternLength(slot));
        Symbols symbols = block.symbols;
        CostKind kind = block.model.kind();

        for (int i = 0; i < longerLength; i++) {
            char c = (char) symbols.at(longer + i);
            lowPositions[c % BYTE_VALUES] |= 1L << i;
            highPositions[c / BYTE_VALUES] |= 1L << i;
        }
        int edits = kind == CostKind.INDEL
                ? indel(symbols, shorter, shorterLength, longerLength)
                : withSubstitutions(symbols, shorter, shorterLength, longerLength, kind == CostKind.OSA ? -1L : 0, k);
        for (int i = 0; i < longerLength; i++) {
            char c = (char) symbols.at(longer + i);
            lowPositions[c % BYTE_VALUES] = 0;
            highPositions[c / BYTE_VALUES] = 0;
        }
        return edits;
    }

    private long positions(char c) {
        return lowPositions[c % BYTE_VALUES] & highPositions[c / BYTE_VALUES];
    }

    private int indel(Symbols symbols, int shorter, int shorterLength, int longerLength) {
        long unmatched = -1L;
        for (int i = 0; i < shorterLength; i++) {
            long matches = unmatched & positions((char) symbols.at(shorter + i));
            unmatched = (unmatched + matches) | (unmatched - matches);
        }
        return shorterLength + longerLength - 2 * Long.bitCount(~unmatched);
    }

    /** Follows the diagonal that ends in the last cell. Its values never fall, so the walk stops once they pass k. */
    private int withSubstitutions(
            Symbols symbols, int shorter, int shorterLength, int longerLength, long swapsAllowed, int k) {
        int surplus = longerLength - shorterLength;
        int edits = surplus;
        long pv = -1L;
        long mv = 0;
        long d0 = 0;
        long previousMatches = 0;
        for (int i = 0; i < shorterLength && edits <= k; i++) {
            long matches = positions((char) symbols.at(shorter + i));
            long swaps = ((~d0 & matches) << 1) & previousMatches;
            d0 = (((matches & pv) + pv) ^ pv) | matches | mv | swaps;
            long ph = (mv | ~(d0 | pv)) << 1 | 1;
            long mh = (d0 & pv) << 1;
            pv = mh | ~(d0 | ph);
            mv = ph & d0;
            previousMatches = matches & swapsAllowed;
            edits += (int) (~d0 >>> (i + surplus)) & 1;
        }
        return edits;
    }
}
