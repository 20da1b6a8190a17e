package io.nearmatch.core.distance.table;

/** A stretch of a string, read forwards or backwards. It keeps the whole string, on which gap prices depend. */
public record Slice(int[] symbols, int first, int step, int length) {
    public static Slice forwards(int[] symbols, int from, int to) {
        return new Slice(symbols, from, 1, to - from);
    }

    public static Slice backwards(int[] symbols, int from, int to) {
        return new Slice(symbols, to - 1, -1, to - from);
    }

    int index(int position) {
        return first + step * position;
    }

    int at(int position) {
        return symbols[index(position)];
    }
}
