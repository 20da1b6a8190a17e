package io.nearmatch.core.mentions;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.text.Symbols;

/**
 * The edit table of an entry and the text from one pair of positions, forwards or backwards. It has a row for each symbol
 * of the entry, and keeps only the cells within a limit, which may rise from row to row.
 */
final class EntryTable {
    private final Dictionary dictionary;
    private final Symbols entries;
    private final Symbols text;
    private final Work work;

    private Costs costs;
    private int entryStart;
    private int recordStart;
    private int recordEnd;

    private int step;
    private int nextInEntry;
    private int firstInText;
    private int columns;

    // The latest row and the one before it. Only the columns from first to last are valid.
    private long[] row = new long[0];
    private long[] above = row;
    private long[] spare = row;
    private int first;
    private int last;
    private int firstAbove;
    private int lastAbove;

    private long steps;

    EntryTable(Dictionary dictionary, Symbols text, Costs costs, Work work) {
        this.dictionary = dictionary;
        this.entries = dictionary.symbols();
        this.text = text;
        this.costs = costs;
        this.work = work;
    }

    void enterRecord(int start, int end) {
        recordStart = start;
        recordEnd = end;
    }

    /** Fills row 0. The step is 1 or −1, and no alignment takes more than {@code reach} symbols of the text. */
    void start(int entry, Costs prices, int inEntry, int inText, int direction, int reach, long limit) {
        costs = prices;
        step = direction;
        entryStart = dictionary.start(entry);
        nextInEntry = entryStart + inEntry + Math.min(0, step);
        firstInText = inText + Math.min(0, step);
        columns = Math.min(reach, step > 0 ? recordEnd - inText : inText - recordStart);
        if (row.length <= columns) {
            long length = Math.max(columns + 1L, 2L * row.length);
            row = work.resize(row, length);
            above = work.resize(above, length);
            spare = work.resize(spare, length);
        }
        row[0] = 0;
        first = 0;
        firstAbove = 0;
        lastAbove = -1;
        last = dropFrom(0, limit);
    }

    /** Fills the next rows, and returns false as soon as no cell can lead anywhere. */
    boolean advance(int rows, long limit) {
        for (int i = 0; i < rows; i++) {
            fillRow(limit);
            if (first > last && !(costs.hasSwaps() && firstAbove <= lastAbove)) {
                return false;
            }
        }
        return true;
    }

    private void fillRow(long limit) {
        int symbol = entries.at(nextInEntry);
        long insert = costs.insert(nextInEntry > entryStart ? entries.at(nextInEntry - 1) : Costs.START, symbol);
        boolean swaps = costs.hasSwaps() && firstAbove <= lastAbove;
        int before = swaps ? entries.at(nextInEntry - step) : Costs.START;
        int from = Math.min(first <= last ? first : Integer.MAX_VALUE, swaps ? firstAbove + 2 : Integer.MAX_VALUE);
        int to = Math.min(columns, Math.max(first <= last ? last + 1 : -1, swaps ? lastAbove + 2 : -1));
        long[] next = spare;
        long left = Costs.NEVER;
        for (int column = from; column <= to; column++) {
            long best = column >= first && column <= last ? row[column] + insert : Costs.NEVER;
            if (column > 0) {
                int read = symbolOf(column);
                if (column > first && column <= last + 1) {
                    best = Math.min(best, row[column - 1] + costs.substitute(read, symbol));
                }
                if (read == before
                        && column - 2 >= firstAbove
                        && column - 2 <= lastAbove
                        && symbolOf(column - 1) == symbol) {
                    best = Math.min(best, above[column - 2] + costs.transpose());
                }
                if (left + costs.cheapestDelete() < best) {
                    best = Math.min(best, left + delete(column));
                }
            }
            left = best <= limit ? best : Costs.NEVER;
            next[column] = left;
        }
        long spent = 15 + 5L * Math.max(0, to - from);
        steps += spent;
        work.tick(spent);
        spare = above;
        above = row;
        row = next;
        firstAbove = first;
        lastAbove = last;
        nextInEntry += step;
        last = from <= to ? dropFrom(to, limit) : to;
        first = from;
        while (first <= last && row[last] > limit) {
            last--;
        }
        while (first < last && row[first] > limit) {
            first++;
        }
    }

    /** Runs on along the latest row by dropping symbols of the text, and returns the last column within the limit. */
    private int dropFrom(int from, long limit) {
        int column = from;
        for (; column < columns && row[column] + costs.cheapestDelete() <= limit; column++) {
            row[column + 1] = row[column] + delete(column + 1);
            work.tick(3);
        }
        while (column > from && row[column] > limit) {
            column--;
        }
        return column;
    }

    private int symbolOf(int column) {
        return text.at(firstInText + (column - 1) * step);
    }

    private long delete(int column) {
        int at = firstInText + (column - 1) * step;
        return costs.delete(at > recordStart ? text.at(at - 1) : Costs.START, text.at(at));
    }

    /** The latest row's columns count symbols of the text. There are none if this is past {@link #last}. */
    int first() {
        return first;
    }

    int last() {
        return last;
    }

    /** Or {@link Costs#NEVER} if it is over the limit. */
    long cell(int column) {
        return row[column];
    }

    /** Rough nanoseconds so far. */
    long steps() {
        return steps;
    }
}
