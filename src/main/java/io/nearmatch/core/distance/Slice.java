package io.nearmatch.core.distance;

/** A stretch of a string, read forwards or backwards. It keeps the whole string, on which gap prices depend. */
record Slice(int[] symbols, int first, int step, int length) {
    static Slice forwards(int[] symbols, int from, int to) {
        return new Slice(symbols, from, 1, to - from);
    }

    static Slice backwards(int[] symbols, int from, int to) {
        return new Slice(symbols, to - 1, -1, to - from);
    }

    int index(int position) {
        return first + step * position;
    }

    int at(int position) {
        return symbols[index(position)];
    }
}
