package io.nearmatch.core.search.scan;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.Symbols;

/** A pattern's suffix array, its common prefixes (Kasai and others, 2001), and range minima over those. */
final class SuffixIndex {
    /** Minima are tabled for whole blocks only, which keeps the table smaller than the pattern. */
    private static final int BLOCK = 32;

    record Occurrence(int start, int length) {}

    private final int[] pattern;
    private final Work work;
    private final int[] suffixes;
    private final int[] ranks;

    /** Entry r is what the suffixes of rank r − 1 and r have in common. */
    private final int[] common;

    private final int[][] blockMinima;

    SuffixIndex(int[] pattern, Work work) {
        this.pattern = pattern;
        this.work = work;
        this.suffixes = work.ints(pattern.length);
        this.ranks = work.ints(pattern.length);
        this.common = work.ints(pattern.length);
        this.blockMinima = new int[Integer.SIZE - Integer.numberOfLeadingZeros(pattern.length / BLOCK)][];
        sortSuffixes();
        findCommonPrefixes();
        tableMinima();
    }

    /** Prefix doubling: each round sorts the groups that are still tied by the rank further on. */
    private void sortSuffixes() {
        int m = pattern.length;
        long[] keyed = work.longs(m);
        for (int i = 0; i < m; i++) {
            keyed[i] = LongList.pack(pattern[i], i);
            work.tick(1);
        }
        boolean tied = sortGroup(keyed, 0, m);
        for (int reach = 1; tied; reach *= 2) {
            for (int r = 0; r < m; r++) {
                int further = suffixes[r] + reach;
                keyed[r] = LongList.pack(further < m ? ranks[further] + 1 : 0, suffixes[r]);
                work.tick(10);
            }
            tied = false;
            for (int from = 0, to = 1; from < m; from = to++) {
                while (to < m && ranks[suffixes[to]] == from) {
                    to++;
                    work.tick(10);
                }
                tied |= sortGroup(keyed, from, to);
            }
        }
        work.release((long) Long.BYTES * m);
    }

    /** A suffix's rank is where its group of ties starts. Returns whether any tie is left. */
    private boolean sortGroup(long[] keyed, int from, int to) {
        LongList.sort(keyed, from, to, work);
        boolean tied = false;
        int groupStart = from;
        for (int r = from; r < to; r++) {
            groupStart = LongList.major(keyed[r]) == LongList.major(keyed[groupStart]) ? groupStart : r;
            tied |= groupStart != r;
            suffixes[r] = LongList.minor(keyed[r]);
            ranks[suffixes[r]] = groupStart;
            work.tick(10);
        }
        return tied;
    }

    private void findCommonPrefixes() {
        int length = 0;
        for (int i = 0; i < pattern.length; i++) {
            int before = ranks[i] == 0 ? pattern.length : suffixes[ranks[i] - 1];
            length = ranks[i] == 0 ? 0 : Math.max(0, length - 1);
            while (Math.max(i, before) + length < pattern.length && pattern[i + length] == pattern[before + length]) {
                length++;
            }
            common[ranks[i]] = length;
            work.tick(20);
        }
    }

    private void tableMinima() {
        for (int level = 0; level < blockMinima.length; level++) {
            int[] minima = work.ints(pattern.length / BLOCK - (1 << level) + 1);
            for (int block = 0; block < minima.length; block++) {
                minima[block] = level == 0
                        ? least(block * BLOCK, (block + 1) * BLOCK)
                        : Math.min(blockMinima[level - 1][block], blockMinima[level - 1][block + (1 << (level - 1))]);
                work.tick(10);
            }
            blockMinima[level] = minima;
        }
    }

    /** How far the pattern's suffixes at two places agree. */
    int commonPrefix(int first, int second) {
        if (first == second) {
            return pattern.length - first;
        }
        if (pattern[first] != pattern[second]) {
            return 0;
        }
        int from = Math.min(ranks[first], ranks[second]) + 1;
        int to = Math.max(ranks[first], ranks[second]) + 1;
        int firstBlock = (from + BLOCK - 1) / BLOCK;
        int endBlock = to / BLOCK;
        if (firstBlock >= endBlock) {
            return least(from, to);
        }
        int level = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(endBlock - firstBlock);
        return Math.min(
                Math.min(blockMinima[level][firstBlock], blockMinima[level][endBlock - (1 << level)]),
                Math.min(least(from, firstBlock * BLOCK), least(endBlock * BLOCK, to)));
    }

    private int least(int from, int to) {
        int least = Integer.MAX_VALUE;
        for (int r = from; r < to; r++) {
            least = Math.min(least, common[r]);
        }
        return least;
    }

    /** The longest start of the text from here that occurs in the pattern. */
    Occurrence longestPrefix(Symbols text, int from) {
        int low = 0;
        int high = pattern.length;
        int length = 0;
        while (from + length < text.length()) {
            int symbol = text.at(from + length);
            int newLow = firstWithAtLeast(symbol, length, low, high);
            high = firstWithAtLeast(symbol + 1, length, newLow, high);
            work.tick(100);
            if (newLow == high) {
                break;
            }
            low = newLow;
            length++;
        }
        return new Occurrence(suffixes[low], length);
    }

    private int firstWithAtLeast(int symbol, int depth, int from, int to) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            int at = suffixes[middle] + depth;
            if (at >= pattern.length || pattern[at] < symbol) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
