package io.nearmatch.core.text.fold;

import io.nearmatch.core.simd.LittleEndian;
import io.nearmatch.core.text.Symbols;

/** Folds plain ASCII eight characters at a time, for the foldings in which only its capitals change. */
final class AsciiRuns {
    private static final long ONES = LittleEndian.ONES;
    private static final long HIGH_BITS = LittleEndian.HIGH_BITS;
    private static final int CASE_BIT_FROM_TOP = 2;

    // Each is the high bit of every byte if the rule applies, and otherwise 0.
    private final long lowersCapitals;
    private final long stopsAtTwoBlanks;
    private final long stopsAtHyphens;

    AsciiRuns(Folding folding) {
        this.lowersCapitals = folding.ignores(Ignore.CASE) ? HIGH_BITS : 0;
        this.stopsAtTwoBlanks = folding.ignores(Ignore.WHITESPACE) ? HIGH_BITS : 0;
        this.stopsAtHyphens = folding.ignores(Ignore.TYPOGRAPHY) ? HIGH_BITS : 0;
    }

    static boolean suit(Folding folding) {
        return !folding.ignores(Ignore.PUNCTUATION) && !folding.ignores(Ignore.SPACING);
    }

    /**
     * Folds at most {@code length} characters, up to the first that is not printable or may need another rule, and returns
     * how many there were. It leaves a last part of a word.
     */
    int fold(Symbols text, int from, int length, boolean afterBlank, byte[] folded) {
        int most = length & -Long.BYTES;
        long blankBefore = afterBlank ? 0x80 : 0;
        for (int i = 0; i < most; i += Long.BYTES) {
            long word = LittleEndian.get(text.lowBytes(), from + i);
            long ascii = word & ~HIGH_BITS;
            long blanks = ~LittleEndian.nonZeroBytes(word ^ ' ' * ONES) & stopsAtTwoBlanks;
            long stops = (word | ~atLeast(ascii, ' ')) & HIGH_BITS
                    | text.wideAmongEight(from + i)
                    | blanks & (blanks << Byte.SIZE | blankBefore)
                    | ~LittleEndian.nonZeroBytes(word ^ '-' * ONES) & stopsAtHyphens;
            long capitals = atLeast(ascii, 'A') & ~atLeast(ascii, 'Z' + 1) & lowersCapitals;
            LittleEndian.set(folded, i, word | capitals >>> CASE_BIT_FROM_TOP);
            if (stops != 0) {
                return i + Long.numberOfTrailingZeros(stops) / Byte.SIZE;
            }
            blankBefore = blanks >>> (Long.SIZE - Byte.SIZE);
        }
        return most;
    }

    /** The answer is in each byte's high bit. */
    private static long atLeast(long ascii, int least) {
        return ascii + (0x80 - least) * ONES;
    }
}
