package io.nearmatch.core.distance;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.simd.Words;
import org.jspecify.annotations.Nullable;

/**
 * One row of a unit-cost table, held as the steps between its cells, which moves down by a block of 64 rows at a time
 * (Myers, 1999; Hyyrö, 2003 and 2004). Left of the columns that it is run on, cells are taken to rise by one a row.
 */
final class BitRows {
    // What a block hands to the next in each column: the step along its last row, and half of a swap.
    static final byte RISES = 1;
    private static final byte FALLS = 2;
    private static final byte SWAPS = 4;

    /** Step j leads from column j to the next. */
    final byte[] steps;

    private final CostKind kind;
    private final MatchMasks masks;
    private final Work work;

    // One block's state between two stretches of columns.
    private long plus;
    private long minus;
    private long same;
    private long previousEqual;

    BitRows(UnitPair pair, MatchMasks.Spare spare, Work work) {
        this.kind = pair.kind;
        this.masks = new MatchMasks(pair, spare, work);
        this.work = work;
        this.steps = work.bytes(pair.text.length);
    }

    static int valueOf(byte step) {
        return (step & RISES) - ((step & FALLS) >> 1);
    }

    static int sum(byte[] steps, int from, int to) {
        int sum = 0;
        int j = from;
        for (; j + Long.BYTES <= to; j += Long.BYTES) {
            long word = Words.get(steps, j);
            sum += Long.bitCount(word & RISES * Words.ONES) - Long.bitCount(word & FALLS * Words.ONES);
        }
        for (; j < to; j++) {
            sum += valueOf(steps[j]);
        }
        return sum;
    }

    /**
     * Moves steps {@code from} to {@code to} down by up to 64 rows, the last of which has the top bit. Unused low bits
     * match nothing and have no step down, so they pass the top row's rises through.
     *
     * @param history if given, gets two words for each column after {@code from}: the rows that rise, and that fall
     */
    void runBlock(int firstRow, int rows, int from, int to, long @Nullable [] history) {
        masks.set(firstRow, rows);
        plus = -1L << (Long.SIZE - rows);
        minus = 0;
        same = 0;
        previousEqual = 0;
        for (int start = from; start < to; start += Work.CHUNK) {
            int end = Math.min(to, start + Work.CHUNK);
            if (kind == CostKind.INDEL) {
                indel(start, end, history, from);
            } else if (kind == CostKind.OSA || history != null) {
                withSwaps(start, end, history, from);
            } else {
                levenshtein(start, end);
            }
            work.tick(3L * (end - start));
        }
        masks.clear(firstRow, rows);
        work.tick(100);
    }

    /** Each column waits for the one before it, so the terms are arranged for the shortest chain between them. */
    private void levenshtein(int from, int to) {
        long[] matching = masks.matching;
        int[] text = masks.text;
        byte[] carries = steps;
        long up = plus;
        long down = minus;
        for (int j = from; j < to; j++) {
            long carry = carries[j];
            long equal = matching[text[j]];
            long matches = equal | carry >>> 1;
            long sum = (matches & up) + up;
            long noRise = (sum | (up | matches)) & ~down;
            long falls = up & (~sum | matches);
            carries[j] = (byte) (RISES + (noRise >> 63) + (falls >>> 63) * FALLS);
            long kept = equal | down;
            noRise = noRise << 1 | (~carry & RISES);
            up = (falls << 1 | carry >>> 1) | (noRise & ~kept);
            down = kept & ~noRise;
        }
        plus = up;
        minus = down;
    }

    /** With swaps masked out, it also records levenshtein's history, which keeps that out of the loop above. */
    private void withSwaps(int from, int to, long @Nullable [] history, int firstColumn) {
        long[] matching = masks.matching;
        long[] equals = masks.equal;
        int[] text = masks.text;
        byte[] carries = steps;
        long swapsAllowed = kind == CostKind.OSA ? -1L : 0;
        long up = plus;
        long down = minus;
        long level = same;
        long previous = previousEqual;
        for (int j = from; j < to; j++) {
            long carry = carries[j];
            long fallsIn = (carry & FALLS) >> 1;
            long equal = equals[text[j]] & swapsAllowed;
            long halfSwaps = ~level & equal;
            long matches = matching[text[j]] | fallsIn;
            long swaps = (halfSwaps << 1 | (carry & SWAPS) >> 2) & previous;
            level = (((matches & up) + up) ^ up) | (matches | down | swaps);
            long rises = down | ~(level | up);
            long falls = level & up;
            carries[j] = (byte) (rises >>> 63 | (falls >>> 63) << 1 | (halfSwaps >>> 63) << 2);
            rises = rises << 1 | (carry & RISES);
            up = (falls << 1 | fallsIn) | ~(level | rises);
            down = rises & level;
            previous = equal;
            if (history != null) {
                history[2 * (j - firstColumn)] = up;
                history[2 * (j - firstColumn) + 1] = down;
            }
        }
        plus = up;
        minus = down;
        same = level;
        previousEqual = previous;
    }

    /** The carry of the addition is a step of the longest common subsequence, which lowers the distance. */
    private void indel(int from, int to, long @Nullable [] history, int firstColumn) {
        long[] matching = masks.matching;
        int[] text = masks.text;
        byte[] carries = steps;
        long unmatched = plus;
        for (int j = from; j < to; j++) {
            long matches = unmatched & matching[text[j]];
            long sum = unmatched + matches + (carries[j] >> 1);
            long carried = (matches | (unmatched & ~sum)) >>> 63;
            carries[j] = (byte) (RISES + carried);
            unmatched = sum | (unmatched - matches);
            if (history != null) {
                history[2 * (j - firstColumn)] = unmatched;
                history[2 * (j - firstColumn) + 1] = ~unmatched;
            }
        }
        plus = unmatched;
    }
}
