package io.nearmatch.core.lookup.words;

import io.nearmatch.core.Work;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.WordCharacters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The score's definition: what a word is, what it is worth, and how two covers add up. */
public final class WordCover {
    /** Two words that differ in more than this many hundredths of the longer are unrelated. */
    private static final int MOST_EDITED = 35;

    private static final double PATTERNS_SHARE = 0.9;
    private static final int BYTES_PER_WORD = 32;

    private WordCover() {}

    /** Where the next word starts, or {@code to}. */
    public static int nextWord(Symbols symbols, int from, int to) {
        int at = from;
        while (at < to && !WordCharacters.isInWord(symbols.at(at))) {
            at++;
        }
        return at;
    }

    static int wordEnd(Symbols symbols, int start, int to) {
        int at = start;
        while (at < to && WordCharacters.joins(symbols.at(at))) {
            at++;
        }
        return Math.max(at, start + 1);
    }

    static List<int[]> words(int[] string, Work work) {
        Symbols symbols = Symbols.of(string, string.length, work);
        List<int[]> words = new ArrayList<>();
        for (int start = nextWord(symbols, 0, string.length); start < string.length; ) {
            int end = wordEnd(symbols, start, string.length);
            work.reserve(BYTES_PER_WORD + (long) Integer.BYTES * (end - start));
            work.tick(20 + 3L * (end - start));
            words.add(Arrays.copyOfRange(string, start, end));
            start = nextWord(symbols, end, string.length);
        }
        return words;
    }

    /** Words of these lengths are worth nothing to each other beyond this many edits. */
    static int mostEdits(int length, int otherLength) {
        return (int) ((long) Math.max(length, otherLength) * MOST_EDITED / 100);
    }

    static double worth(long edits, int length, int otherLength) {
        return edits > mostEdits(length, otherLength) ? 0 : 1 - (double) edits / Math.max(length, otherLength);
    }

    public static double score(double patternsCover, double textsCover) {
        return PATTERNS_SHARE * patternsCover + (1 - PATTERNS_SHARE) * textsCover;
    }
}
