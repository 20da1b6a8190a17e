package io.nearmatch.core.clusters;

import io.nearmatch.core.Work;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.text.SymbolNumbers;
import java.util.Arrays;

/**
 * The entries' symbols without their order, with an entry in each bit: one plane tells which entries have an e, another
 * which have a second, and so on. Adding up the planes of one entry counts the symbols that it shares with each of the
 * others. Where there are too many planes some are merged, and the counts may then be too high.
 */
final class SlicedBags {
    private static final int PLANES_FOR_SHORT_ENTRIES = 256;
    private static final int INITIALS = 64;

    private final Dictionary dictionary;
    private final SymbolNumbers alphabet;
    private final int words;

    /** By a symbol's id, the plane of its first occurrence. */
    private final int[] firstPlanes;

    private final long[][] planes;

    /** By the low bits of a symbol, the entries that start with it. */
    private final long[][] initials;

    SlicedBags(Dictionary dictionary, int meanLength, Work work) {
        int[] symbols = dictionary.symbols().distinct(work);
        this.dictionary = dictionary;
        this.alphabet = new SymbolNumbers(symbols, 0, symbols.length, work);
        this.words = dictionary.size() / Long.SIZE + 1;
        this.firstPlanes = work.ints(alphabet.size() + 1L);
        int[] seen = work.ints(alphabet.size());
        for (int entry = 0; entry < dictionary.size(); entry++) {
            for (int at = 0; at < dictionary.length(entry); at++) {
                int id = alphabet.id(dictionary.symbolAt(entry, at));
                firstPlanes[id + 1] = Math.max(firstPlanes[id + 1], ++seen[id]);
            }
            forget(entry, seen, work);
        }
        for (int id = 0; id < alphabet.size(); id++) {
            firstPlanes[id + 1] += firstPlanes[id];
        }
        int wanted = Math.min(firstPlanes[alphabet.size()], Math.max(PLANES_FOR_SHORT_ENTRIES, 4 * meanLength));
        this.planes = emptyPlanes(Integer.highestOneBit(2 * wanted + 1), work);
        this.initials = emptyPlanes(INITIALS, work);
        for (int entry = 0; entry < dictionary.size(); entry++) {
            for (int at = 0; at < dictionary.length(entry); at++) {
                plane(entry, at, seen)[entry / Long.SIZE] |= 1L << entry;
            }
            forget(entry, seen, work);
            sameInitial(entry)[entry / Long.SIZE] |= 1L << entry;
        }
    }

    private long[][] emptyPlanes(int count, Work work) {
        work.reserve(3L * Long.BYTES * count);
        long[][] empty = new long[count][];
        Arrays.setAll(empty, plane -> work.longs(words));
        return empty;
    }

    /** {@code seen} counts the entry's symbols before this one. */
    private long[] plane(int entry, int at, int[] seen) {
        int id = alphabet.id(dictionary.symbolAt(entry, at));
        return planes[firstPlanes[id] + seen[id]++ & planes.length - 1];
    }

    private void forget(int entry, int[] seen, Work work) {
        for (int at = 0; at < dictionary.length(entry); at++) {
            seen[alphabet.id(dictionary.symbolAt(entry, at))] = 0;
        }
        work.tick(10 + 4L * dictionary.length(entry));
    }

    /** The entries that start as this one does, and perhaps others. */
    long[] sameInitial(int entry) {
        return initials[dictionary.length(entry) == 0 ? 0 : dictionary.symbolAt(entry, 0) % INITIALS];
    }

    /** One worker's counts, with a plane for each binary digit. They are summed in carry-save form. */
    final class SharedCounts {
        private final Work work;
        private final int[] seen;
        private final long[] zeros;
        private final long[][] digits;

        /** For each digit, a plane that waits for a second to be added with, or else {@link #zeros}. */
        private final long[][] waiting;

        /** Two for each digit, since one of its carries may be waiting. */
        private final long[][] carries;

        private int usedDigits;
        private int from;
        private int to;

        SharedCounts(Work work) {
            int most = Integer.SIZE - Integer.numberOfLeadingZeros(dictionary.longest());
            this.work = work;
            this.seen = work.ints(alphabet.size());
            this.zeros = work.longs(words);
            this.digits = emptyPlanes(most, work);
            this.carries = emptyPlanes(2 * most, work);
            this.waiting = new long[most + 1][];
        }

        /** Counts what the entry shares with those in this range of words. */
        void count(int entry, int fromWord, int toWord) {
            from = fromWord;
            to = toWord;
            usedDigits = Integer.SIZE - Integer.numberOfLeadingZeros(dictionary.length(entry));
            Arrays.fill(waiting, zeros);
            for (int digit = 0; digit < usedDigits; digit++) {
                Arrays.fill(digits[digit], from, to, 0);
            }
            for (int at = 0; at < dictionary.length(entry); at++) {
                add(0, plane(entry, at, seen));
                work.tick(5 + (to - from) / 4);
            }
            forget(entry, seen, work);
            for (int digit = 0; digit < usedDigits; digit++) {
                add(digit, zeros);
            }
        }

        private void add(int firstDigit, long[] plane) {
            long[] carry = plane;
            int digit = firstDigit;
            for (; digit < usedDigits && waiting[digit] != zeros; digit++) {
                long[] next = carries[2 * digit + (waiting[digit + 1] == carries[2 * digit] ? 1 : 0)];
                addPlanes(digits[digit], waiting[digit], carry, next, from, to);
                waiting[digit] = zeros;
                carry = next;
            }
            waiting[digit] = carry;
        }

        /** A full adder in each bit. The compiler turns a loop this plain into vector code. */
        private static void addPlanes(long[] sums, long[] first, long[] second, long[] carries, int from, int to) {
            for (int word = from; word < to; word++) {
                long sum = sums[word];
                long one = first[word];
                long other = second[word];
                sums[word] = sum ^ one ^ other;
                carries[word] = sum & one | (sum ^ one) & other;
            }
        }

        /** The entries of this word whose counts reach a number that is no more than the counted entry's length. */
        long atLeast(int least, int word) {
            long reached = -1L;
            for (int digit = 0; digit < usedDigits; digit++) {
                long bits = digits[digit][word];
                long clear = (least >> digit & 1) - 1L;
                reached = reached & bits | (reached | bits) & clear;
            }
            return reached;
        }
    }
}
