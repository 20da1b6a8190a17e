package io.nearmatch.core.text.fold;

import io.nearmatch.core.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Sorts the words of a folded string by code point. */
final class WordOrder {
    private static final int BYTES_PER_WORD = 40;

    private record Word(int from, int to) {}

    private WordOrder() {}

    /** The sorted words are one space apart if {@code spaced}. */
    static int[] sorted(int[] symbols, boolean spaced, Work work) {
        try (Work.Scope scratch = work.scope()) {
            List<Word> words = new ArrayList<>();
            int inked = 0;
            for (int from = 0, to = 0; from < symbols.length; from = ++to) {
                while (to < symbols.length && !FoldingRules.isBlank(symbols[to])) {
                    to++;
                }
                scratch.tick(10L + to - from);
                if (to > from) {
                    scratch.reserve(BYTES_PER_WORD);
                    words.add(new Word(from, to));
                    inked += to - from;
                }
            }
            words.sort((a, b) -> {
                scratch.tick(20 + Math.min(a.to - a.from, b.to - b.from) / 8L);
                return Arrays.compare(symbols, a.from, a.to, symbols, b.from, b.to);
            });
            int[] sorted = work.ints(inked + (spaced ? Math.max(0L, words.size() - 1L) : 0));
            int length = 0;
            for (Word word : words) {
                if (spaced && length > 0) {
                    sorted[length++] = ' ';
                }
                System.arraycopy(symbols, word.from, sorted, length, word.to - word.from);
                length += word.to - word.from;
            }
            return sorted;
        }
    }
}
