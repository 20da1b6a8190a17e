package io.nearmatch.core.distance;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.simd.Words;
import io.nearmatch.core.text.Alphabet;
import java.util.Arrays;

/**
 * Unit-cost distances of any length: each block of 64 pattern symbols runs along its share of Ukkonen's band,
 * which narrows as edits use the bound up.
 *
 * <p>Going block by block, not column by column, needs one match mask for each symbol, so memory is linear in any
 * script. Cells outside the band are taken to rise by one, which overstates only alignments that leave it.
 * O(text × distance / 64) time.
 */
final class BandedBlocks {
    // What a block hands to the next in each column: the step along its last row, and half of a swap.
    private static final byte RISES = 1;
    private static final byte FALLS = 2;
    private static final byte SWAPS = 4;

    private static final int FIRST_TRY = 64;

    /** Symbols below this index the masks as they are, with no renumbering. */
    private static final int FEW_SYMBOLS = 256;

    /** The band moves by this many columns, and keeps as many dead ones so that a swap at its edge sees its start. */
    private static final int MARGIN = 8;

    private final int[] text;
    private final int[] pattern;
    private final CostKind kind;
    private final Work work;
    private final long[] positions;
    private final byte[] carries;
    private int rowsDone;

    // One block's state between two stretches of columns.
    private long plus;
    private long minus;
    private long same;
    private long previousMatches;

    private BandedBlocks(int[] text, int[] pattern, int symbols, CostKind kind, Work work) {
        this.text = text;
        this.pattern = pattern;
        this.kind = kind;
        this.work = work;
        this.positions = work.longs(symbols);
        this.carries = work.bytes(text.length);
    }

    /** The number of edits if it is at most k; otherwise a larger number. The lengths differ by at most k. */
    static int edits(int[] a, int[] b, CostKind kind, int k, Work work) {
        int prefix = Arrays.mismatch(a, b);
        if (prefix < 0) {
            return 0;
        }
        int[] longer = a.length >= b.length ? a : b;
        int[] shorter = a.length >= b.length ? b : a;
        int longerEnd = longer.length;
        int shorterEnd = shorter.length;
        while (shorterEnd > prefix && longer[longerEnd - 1] == shorter[shorterEnd - 1]) {
            longerEnd--;
            shorterEnd--;
        }
        work.tick(shorter.length);
        if (shorterEnd == prefix) {
            return longerEnd - prefix;
        }
        int symbols = Math.max(ceiling(longer), ceiling(shorter));
        if (symbols <= FEW_SYMBOLS) {
            work.reserve(Integer.BYTES * ((long) longerEnd + shorterEnd - 2L * prefix));
            return new BandedBlocks(
                            Arrays.copyOfRange(longer, prefix, longerEnd),
                            Arrays.copyOfRange(shorter, prefix, shorterEnd),
                            symbols,
                            kind,
                            work)
                    .widenUpTo(k);
        }
        Alphabet alphabet = new Alphabet(shorter, prefix, shorterEnd, work);
        int[] text = alphabet.ids(longer, prefix, longerEnd, work);
        int[] pattern = alphabet.ids(shorter, prefix, shorterEnd, work);
        return new BandedBlocks(text, pattern, alphabet.size(), kind, work).widenUpTo(k);
    }

    /** A number above every symbol. */
    private static int ceiling(int[] symbols) {
        int bits = 0;
        for (int symbol : symbols) {
            bits |= symbol;
        }
        return bits + 1;
    }

    /** A band that fails shows how fast edits pile up, and the next is sized from that. */
    private int widenUpTo(int k) {
        int surplus = text.length - pattern.length;
        double slack = FIRST_TRY;
        while (true) {
            int tried = (int) Math.min(k, surplus + slack);
            int edits = within(tried);
            if (edits <= tried || tried == k) {
                return edits;
            }
            double projected = 1.25 * (edits - surplus) * pattern.length / rowsDone;
            slack = Math.max(2 * slack, Math.min(projected, 16 * slack));
        }
    }

    private int within(int k) {
        int surplus = text.length - pattern.length;
        work.expect(pattern.length / 64.0 * surplus);
        Arrays.fill(carries, RISES);
        // The first block takes the odd rows, so that every block's last row is the top bit.
        int rows = (pattern.length - 1) % Long.SIZE + 1;
        int from = 0;
        int to = 0;
        int lastLive = surplus + (k - surplus) / 2;
        int corner = 0;
        rowsDone = 0;
        while (true) {
            int previousTo = to;
            to = (int) Math.min(text.length, (long) lastLive + rows + MARGIN);
            runBlock(rows, from, to);
            Arrays.fill(carries, Math.min(to, previousTo), previousTo, RISES);
            rowsDone += rows;
            corner += rows;
            rows = Long.SIZE;
            int diagonal = rowsDone + surplus;
            // Values never fall along a diagonal, so the one that ends in the last cell bounds the answer.
            int onDiagonal = corner + sumOfSteps(from, diagonal);
            if (onDiagonal > k || rowsDone == pattern.length) {
                return onDiagonal;
            }
            // A cell is dead if the gaps back to that diagonal take it over k; all further out are then dead too.
            while (from + 2 * MARGIN <= diagonal
                    && corner + sumOfSteps(from, from + 2 * MARGIN) + diagonal - from - 2 * MARGIN > k) {
                corner += sumOfSteps(from, from + MARGIN);
                from += MARGIN;
            }
            lastLive = diagonal;
            for (int value = onDiagonal; lastLive < to && value + lastLive - diagonal <= k; lastLive += MARGIN) {
                value += sumOfSteps(lastLive, Math.min(to, lastLive + MARGIN));
            }
        }
    }

    private int sumOfSteps(int from, int to) {
        int sum = 0;
        int j = from;
        for (; j + Long.BYTES <= to; j += Long.BYTES) {
            long steps = Words.get(carries, j);
            sum += Long.bitCount(steps & RISES * Words.ONES) - Long.bitCount(steps & FALLS * Words.ONES);
        }
        for (; j < to; j++) {
            sum += (carries[j] & RISES) - ((carries[j] & FALLS) >> 1);
        }
        return sum;
    }

    /** Unused low bits match nothing and have no step down, so they pass the top row's rises through. */
    private void runBlock(int rows, int from, int to) {
        int unused = Long.SIZE - rows;
        for (int i = 0; i < rows; i++) {
            positions[pattern[rowsDone + i]] |= 1L << (unused + i);
        }
        plus = -1L << unused;
        minus = 0;
        same = 0;
        previousMatches = 0;
        for (int start = from; start < to; start += Work.CHUNK) {
            int end = Math.min(to, start + Work.CHUNK);
            switch (kind) {
                case INDEL -> indel(start, end);
                case OSA -> osa(start, end);
                default -> levenshtein(start, end);
            }
            work.tick(4L * (end - start) + 100);
        }
        for (int i = 0; i < rows; i++) {
            positions[pattern[rowsDone + i]] = 0;
        }
    }

    /** Each column waits for the one before it, so the terms are arranged for the shortest chain between them. */
    private void levenshtein(int from, int to) {
        long[] masks = positions;
        int[] symbols = text;
        byte[] steps = carries;
        long up = plus;
        long down = minus;
        for (int j = from; j < to; j++) {
            long carry = steps[j];
            long equal = masks[symbols[j]];
            long matches = equal | carry >>> 1;
            long sum = (matches & up) + up;
            long noRise = (sum | (up | matches)) & ~down;
            long falls = up & (~sum | matches);
            steps[j] = (byte) (RISES + (noRise >> 63) + (falls >>> 63) * FALLS);
            long kept = equal | down;
            noRise = noRise << 1 | (~carry & RISES);
            up = (falls << 1 | carry >>> 1) | (noRise & ~kept);
            down = kept & ~noRise;
        }
        plus = up;
        minus = down;
    }

    private void osa(int from, int to) {
        for (int j = from; j < to; j++) {
            long carry = carries[j];
            long fallsIn = (carry & FALLS) >> 1;
            long equal = positions[text[j]];
            long halfSwaps = ~same & equal;
            long matches = equal | fallsIn;
            long swaps = (halfSwaps << 1 | (carry & SWAPS) >> 2) & previousMatches;
            same = (((matches & plus) + plus) ^ plus) | matches | minus | swaps;
            long rises = minus | ~(same | plus);
            long falls = same & plus;
            carries[j] = (byte) (rises >>> 63 | (falls >>> 63) << 1 | (halfSwaps >>> 63) << 2);
            rises = rises << 1 | (carry & RISES);
            plus = (falls << 1 | fallsIn) | ~(same | rises);
            minus = rises & same;
            previousMatches = equal;
        }
    }

    /** The carry of the addition is a step of the longest common subsequence, which lowers the distance. */
    private void indel(int from, int to) {
        long unmatched = plus;
        for (int j = from; j < to; j++) {
            long matches = unmatched & positions[text[j]];
            long sum = unmatched + matches + (carries[j] >> 1);
            long carried = (matches | (unmatched & ~sum)) >>> 63;
            carries[j] = (byte) (RISES + carried);
            unmatched = sum | (unmatched - matches);
        }
        plus = unmatched;
    }
}
