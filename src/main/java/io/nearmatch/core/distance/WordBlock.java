package io.nearmatch.core.distance;

import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.text.PackedStrings;
import io.nearmatch.core.text.Symbols;

/** Some pairs of a batch that are short, are folded already, and may be within their bounds. */
public final class WordBlock {
    /** Their symbols stay in the cache between the passes. */
    public static final int CAPACITY = 256;

    /** Each is below U+10000. */
    public final Symbols symbols;

    public final CostModel model;
    public final int[] indexes = new int[CAPACITY];
    public final long[] bounds = new long[CAPACITY];
    public final long[] distances = new long[CAPACITY];
    public int size;

    private final PackedStrings words;

    public WordBlock(PackedStrings words, CostModel model) {
        this.words = words;
        this.symbols = words.symbols();
        this.model = model;
    }

    public int textStart(int slot) {
        return words.start(StringPair.textOf(indexes[slot]));
    }

    public int textLength(int slot) {
        return words.length(StringPair.textOf(indexes[slot]));
    }

    public int patternStart(int slot) {
        return words.start(StringPair.patternOf(indexes[slot]));
    }

    public int patternLength(int slot) {
        return words.length(StringPair.patternOf(indexes[slot]));
    }

    public int[] text(int slot) {
        return copy(textStart(slot), textLength(slot));
    }

    public int[] pattern(int slot) {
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
