package io.nearmatch.core.distance;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.text.Alphabet;
import java.util.Arrays;

/**
 * Unit-cost distances of any length: each block of 64 pattern symbols runs along its share of Ukkonen's band.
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
    private static final int COLUMNS_PER_TICK = 1 << 16;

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
        Alphabet alphabet = new Alphabet(shorter, prefix, shorterEnd, work);
        int[] text = alphabet.ids(longer, prefix, longerEnd, work);
        int[] pattern = alphabet.ids(shorter, prefix, shorterEnd, work);
        return new BandedBlocks(text, pattern, alphabet.size(), kind, work).widenUpTo(k);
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
            double projected = 1.2 * (edits - surplus) * pattern.length / rowsDone;
            slack = Math.max(2 * slack, Math.min(projected, 16 * slack));
        }
    }

    private int within(int k) {
        int surplus = text.length - pattern.length;
        // The margin of two lets a swap at the band's edge see the column before it.
        int reach = (k - surplus) / 2 + 2;
        work.expect(pattern.length / 64.0 * Math.min(text.length, surplus + reach));
        Arrays.fill(carries, RISES);
        int corner = 0;
        int onLastDiagonal = 0;
        rowsDone = 0;
        while (rowsDone < pattern.length && onLastDiagonal <= k) {
            int rows = Math.min(Long.SIZE, pattern.length - rowsDone);
            int from = Math.max(0, rowsDone - reach);
            runBlock(rows, from, (int) Math.min(text.length, (long) rowsDone + rows + surplus + reach));
            rowsDone += rows;
            int nextFrom = Math.max(0, rowsDone - reach);
            corner += rows + sumOfSteps(from, nextFrom);
            // Values never fall along a diagonal, so this cell bounds the answer.
            onLastDiagonal = corner + sumOfSteps(nextFrom, rowsDone + surplus);
        }
        return onLastDiagonal;
    }

    private int sumOfSteps(int from, int to) {
        int sum = 0;
        for (int j = from; j < to; j++) {
            sum += (carries[j] & RISES) - ((carries[j] & FALLS) >> 1);
        }
        return sum;
    }

    private void runBlock(int rows, int from, int to) {
        for (int i = 0; i < rows; i++) {
            positions[pattern[rowsDone + i]] |= 1L << i;
        }
        plus = -1L;
        minus = 0;
        same = 0;
        previousMatches = 0;
        for (int start = from; start < to; start += COLUMNS_PER_TICK) {
            int end = Math.min(to, start + COLUMNS_PER_TICK);
            switch (kind) {
                case INDEL -> indel(rows - 1, start, end);
                case OSA -> osa(rows - 1, start, end);
                default -> levenshtein(rows - 1, start, end);
            }
            work.tick(4L * (end - start) + 100);
        }
        for (int i = 0; i < rows; i++) {
            positions[pattern[rowsDone + i]] = 0;
        }
    }

    private void levenshtein(int lastRow, int from, int to) {
        long up = plus;
        long down = minus;
        for (int j = from; j < to; j++) {
            long carry = carries[j];
            long matches = positions[text[j]] | carry >>> 1;
            long level = (((matches & up) + up) ^ up) | (matches | down);
            long rises = down | ~(level | up);
            long falls = level & up;
            carries[j] = (byte) ((rises >>> lastRow & 1) | (falls >>> lastRow & 1) << 1);
            rises = rises << 1 | (carry & RISES);
            up = (falls << 1 | carry >>> 1) | ~(level | rises);
            down = rises & level;
        }
        plus = up;
        minus = down;
    }

    private void osa(int lastRow, int from, int to) {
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
            carries[j] = (byte) ((rises >>> lastRow & 1) | (falls >>> lastRow & 1) << 1 | (halfSwaps >>> 63) << 2);
            rises = rises << 1 | (carry & RISES);
            plus = (falls << 1 | fallsIn) | ~(same | rises);
            minus = rises & same;
            previousMatches = equal;
        }
    }

    /** The carry of the addition is a step of the longest common subsequence, which lowers the distance. */
    private void indel(int lastRow, int from, int to) {
        long unmatched = plus;
        for (int j = from; j < to; j++) {
            long matches = unmatched & positions[text[j]];
            long sum = unmatched + matches + (carries[j] >> 1);
            long carried = (matches | (unmatched & ~sum)) >>> lastRow & 1;
            carries[j] = (byte) (RISES + carried);
            unmatched = sum | (unmatched - matches);
        }
        plus = unmatched;
    }
}
