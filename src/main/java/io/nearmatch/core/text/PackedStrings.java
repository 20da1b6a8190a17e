package io.nearmatch.core.text;

import io.nearmatch.core.Work;

/**
 * Many strings as spans of one sequence. A batch of words then takes a quarter of the memory of string objects, and
 * stays in the cache. Half a surrogate pair is kept as a symbol, for folding to refuse.
 */
public final class PackedStrings {
    /** The length of a string that was left out. */
    public static final int ABSENT = -1;

    private final Symbols symbols;
    private final int[] starts;
    private final int[] lengths;
    private final int size;

    private PackedStrings(Symbols symbols, int[] starts, int[] lengths, int size) {
        this.symbols = symbols;
        this.starts = starts;
        this.lengths = lengths;
        this.size = size;
    }

    public Symbols symbols() {
        return symbols;
    }

    public int size() {
        return size;
    }

    public int start(int index) {
        return starts[index];
    }

    public int length(int index) {
        return lengths[index];
    }

    public int longest() {
        int longest = 0;
        for (int index = 0; index < size; index++) {
            longest = Math.max(longest, lengths[index]);
        }
        return longest;
    }

    public String string(int index, Work work) {
        return symbols.substring(starts[index], starts[index] + lengths[index], work);
    }

    /** The strings {@code [from, to)}, with only the stretch of symbols that they lie in. */
    public PackedStrings copy(int from, int to, Work work) {
        int first = symbols.length();
        int end = 0;
        for (int index = from; index < to; index++) {
            if (lengths[index] > 0) {
                first = Math.min(first, starts[index]);
                end = Math.max(end, starts[index] + lengths[index]);
            }
        }
        int[] newStarts = work.ints(to - from);
        int[] newLengths = work.ints(to - from);
        for (int index = from; index < to; index++) {
            newStarts[index - from] = lengths[index] > 0 ? starts[index] - first : 0;
            newLengths[index - from] = lengths[index];
        }
        work.tick(2L * (to - from));
        return new PackedStrings(symbols.copy(Math.min(first, end), end, work), newStarts, newLengths, to - from);
    }

    /** Strings may be set in any order, and more than once. */
    public static final class Builder {
        private final SymbolBuffer symbols;
        private final Work work;
        private int[] starts;
        private int[] lengths;

        public Builder(int expectedStrings, int expectedSymbols, Work work) {
            this.symbols = new SymbolBuffer(expectedSymbols, work);
            this.work = work;
            this.starts = work.ints(expectedStrings);
            this.lengths = work.ints(expectedStrings);
        }

        /** Where a string's symbols go before it is set. */
        public SymbolBuffer symbols() {
            return symbols;
        }

        /** The string is what was added to the symbols from {@code start} on. */
        public void set(int index, int start) {
            place(index, start, symbols.length() - start);
        }

        public void set(int index, String string) {
            int start = symbols.length();
            string.codePoints().forEach(symbols::add);
            work.tick(string.length());
            set(index, start);
        }

        public void leaveOut(int index) {
            place(index, 0, ABSENT);
        }

        private void place(int index, int start, int length) {
            if (index >= starts.length) {
                starts = work.resize(starts, 2L * index + 1);
                lengths = work.resize(lengths, starts.length);
            }
            starts[index] = start;
            lengths[index] = length;
        }

        public PackedStrings build(int size) {
            return new PackedStrings(symbols.build(), starts, lengths, size);
        }
    }
}
