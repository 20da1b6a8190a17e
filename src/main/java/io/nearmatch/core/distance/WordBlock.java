package io.nearmatch.core.distance;

import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.text.PackedStrings;
import io.nearmatch.core.text.Symbols;

/** Some pairs of a batch that are short, are folded already, and may be within their bounds. */
public final class WordBlock {
    /** Their symbols stay in the cache between the passes. */
    static final int CAPACITY = 256;

    /** Each is below U+10000. */
    final Symbols symbols;

    final CostModel model;
    final int[] indexes = new int[CAPACITY];
    final long[] bounds = new long[CAPACITY];
    final long[] distances = new long[CAPACITY];
    int size;

    private final PackedStrings words;

    WordBlock(PackedStrings words, CostModel model) {
        this.words = words;
        this.symbols = words.symbols();
        this.model = model;
    }

    int textStart(int slot) {
        return words.start(StringPair.textOf(indexes[slot]));
    }

    int textLength(int slot) {
        return words.length(StringPair.textOf(indexes[slot]));
    }

    int patternStart(int slot) {
        return words.start(StringPair.patternOf(indexes[slot]));
    }

    int patternLength(int slot) {
        return words.length(StringPair.patternOf(indexes[slot]));
    }

    int[] text(int slot) {
        return copy(textStart(slot), textLength(slot));
    }

    int[] pattern(int slot) {
        return copy(patternStart(slot), patternLength(slot));
    }

    private int[] copy(int start, int length) {
        int[] word = new int[length];
        for (int i = 0; i < length; i++) {
            word[i] = symbols.at(start + i);
        }
        return word;
    }
}
