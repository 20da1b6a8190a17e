package io.nearmatch.core.link.rows;

import io.nearmatch.core.Work;
import java.util.Arrays;
import java.util.List;

/** The distinct folded cells of each column, numbered one column after the other, and how alike two of them are. */
public final class Values {
    /** What {@link #edits} gives for values that are further apart than a slip or two. */
    public static final int MANY_EDITS = 3;

    /** A small table is taken for part of one with this many more rows, or whatever two rows share would seem common. */
    public static final int UNSEEN_ROWS = 30;

    /** In fewer rows, a column's only value may be that of one thing. */
    private static final int FEWEST_ROWS_OF_CONSTANT = 10;

    private static final int LONGEST_EDITED = 30;

    private final int[] firsts;
    private final int[][] texts;
    private final int[] counts;
    private final long[] unspaced;

    /** By value: a bit for each of its symbols, modulo 64. */
    private final long[] symbols;

    private final Terms terms;

    /** For each trigram of each value, its weight in its column. A value's weights have unit length. */
    private final float[] weights;

    /** Numbers the values as they turn up in the callers' rows in this order, and fills in the cells. */
    Values(List<FoldedColumn> columns, int[] order, int[] cells, Work work) {
        int width = columns.size();
        int most = columns.stream().mapToInt(column -> column.texts.size()).sum();
        work.reserve(2L * Long.BYTES * most);
        int[][] found = new int[most][];
        this.firsts = new int[width + 1];
        this.counts = work.ints(most);
        this.unspaced = work.longs(most);
        int next = 0;
        for (int column = 0; column < width; column++) {
            FoldedColumn folded = columns.get(column);
            try (Work.Scope scratch = work.scope()) {
                int[] numbers = scratch.ints(folded.texts.size());
                Arrays.fill(numbers, Rows.EMPTY);
                for (int row = 0; row < order.length; row++) {
                    int text = folded.cells[order[row]];
                    if (text != Rows.EMPTY && numbers[text] == Rows.EMPTY) {
                        found[next] = folded.texts.get(text);
                        unspaced[next] = Hashes.unspaced(0, found[next], 0, found[next].length);
                        work.tick(5L * found[next].length);
                        numbers[text] = next++;
                    }
                    cells[row * width + column] = text == Rows.EMPTY ? Rows.EMPTY : numbers[text];
                    if (text != Rows.EMPTY) {
                        counts[numbers[text]]++;
                    }
                    work.tick(20);
                }
            }
            firsts[column + 1] = next;
        }
        this.texts = Arrays.copyOf(found, next);
        this.symbols = work.longs(next);
        for (int value = 0; value < next; value++) {
            for (int symbol : texts[value]) {
                symbols[value] |= 1L << symbol;
            }
        }
        this.terms = new Terms(texts, work);
        this.weights = work.floats(terms.trigrams.total());
        try (Work.Scope scratch = work.scope()) {
            int[] holders = scratch.ints(terms.trigramCount);
            for (int column = 0; column < width; column++) {
                weigh(column, order.length, holders, work);
            }
        }
    }

    /** The inverse document frequency of what so many of the rows have. */
    public static float rarity(int holders, int rows) {
        return (float) Math.log((rows + UNSEEN_ROWS) / (holders + 0.5));
    }

    private void weigh(int column, int rows, int[] holders, Work work) {
        IntLists trigrams = terms.trigrams;
        for (int value = firsts[column]; value < firsts[column + 1]; value++) {
            for (int at = trigrams.start(value); at < trigrams.end(value); at++) {
                holders[trigrams.item(at)] += counts[value];
            }
            work.tick(trigrams.length(value));
        }
        for (int value = firsts[column]; value < firsts[column + 1]; value++) {
            trigrams.weigh(value, trigram -> rarity(holders[trigram], rows), weights);
            work.tick(20L * trigrams.length(value));
        }
        for (int at = trigrams.start(firsts[column]); at < trigrams.start(firsts[column + 1]); at++) {
            holders[trigrams.item(at)] = 0;
        }
    }

    public int size() {
        return texts.length;
    }

    /** The number of distinct rows that have the value. */
    public int count(int value) {
        return counts[value];
    }

    public int length(int value) {
        return texts[value].length;
    }

    /** Whether the column says the same of many rows, and so nothing of any. */
    public boolean isConstant(int column) {
        return firsts[column + 1] - firsts[column] == 1 && counts[firsts[column]] >= FEWEST_ROWS_OF_CONSTANT;
    }

    public IntLists trigrams() {
        return terms.trigrams;
    }

    public int trigramCount() {
        return terms.trigramCount;
    }

    public IntLists words() {
        return terms.words;
    }

    public int wordCount() {
        return terms.wordCount;
    }

    /** Whether a word has a digit, as model numbers and postcodes do. */
    public boolean isCode(int word) {
        return terms.codes.get(word);
    }

    /** Each value's runs of digits. */
    public IntLists numbers() {
        return terms.numbers;
    }

    /** Whether they differ in spaces at most. */
    public boolean areEqual(int first, int second) {
        return unspaced[first] == unspaced[second];
    }

    /** The cosine of the trigrams of two values of one column. */
    public float cosine(int first, int second) {
        return Math.min(1, terms.trigrams.dot(first, second, weights));
    }

    /** From 0 to 1. A slip spoils most trigrams of a short value, so such a value is judged by its edits. */
    public float similarity(int first, int second) {
        if (areEqual(first, second)) {
            return 1;
        }
        int edits = edits(first, second);
        float byEdits = edits == MANY_EDITS ? 0 : 1 - 1.5f * edits / Math.max(length(first), length(second));
        return Math.max(cosine(first, second), byEdits);
    }

    /** The OSA distance of two short values, up to {@link #MANY_EDITS}. */
    public int edits(int first, int second) {
        // Each symbol that one side lacks takes an edit.
        if (Math.max(Long.bitCount(symbols[first] & ~symbols[second]), Long.bitCount(symbols[second] & ~symbols[first]))
                >= MANY_EDITS) {
            return MANY_EDITS;
        }
        int[] a = texts[first];
        int[] b = texts[second];
        return Math.max(a.length, b.length) > LONGEST_EDITED ? MANY_EDITS : edits(a, 0, b, 0, MANY_EDITS);
    }

    /** Tries each edit at the first difference, which for so few is quicker than any table. */
    private static int edits(int[] a, int fromA, int[] b, int fromB, int ceiling) {
        if (Math.abs(a.length - fromA - (b.length - fromB)) >= ceiling) {
            return ceiling;
        }
        int i = fromA;
        int j = fromB;
        while (i < a.length && j < b.length && a[i] == b[j]) {
            i++;
            j++;
        }
        if (i == a.length || j == b.length) {
            return a.length - i + b.length - j;
        }
        int rest = edits(a, i + 1, b, j + 1, ceiling - 1);
        rest = edits(a, i + 1, b, j, rest);
        rest = edits(a, i, b, j + 1, rest);
        if (i + 1 < a.length && j + 1 < b.length && a[i] == b[j + 1] && a[i + 1] == b[j]) {
            rest = edits(a, i + 2, b, j + 2, rest);
        }
        return 1 + rest;
    }
}
