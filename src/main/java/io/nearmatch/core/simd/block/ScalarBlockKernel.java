package io.nearmatch.core.simd.block;

import io.nearmatch.core.Work;
import org.jspecify.annotations.Nullable;

/** One block at a time. It also serves what the vector twin does not: a short block, and a record of every column. */
public final class ScalarBlockKernel implements BlockKernel {
    private long @Nullable [] recorded;
    private int firstColumn;

    // The block's state between two stretches of columns.
    private long plus;
    private long minus;
    private long same;
    private long previousEqual;

    @Override
    public int blocks() {
        return 1;
    }

    @Override
    public void run(
            Recurrence recurrence, long[] masks, int blank, int[] text, byte[] steps, int from, int to, Work work) {
        start(Long.SIZE, from, null);
        advance(recurrence, masks, masks, text, steps, to, work);
    }

    /**
     * Starts a block whose last row has the top bit. A short one must be the table's first: its unused low bits match
     * nothing and have no step down, so they pass the top row's rises through.
     *
     * @param history if given, gets two words for each column after {@code from}: the rows that rise, and that fall
     */
    public void start(int rows, int from, long @Nullable [] history) {
        recorded = history;
        firstColumn = from;
        plus = -1L << (Long.SIZE - rows);
        minus = 0;
        same = 0;
        previousEqual = 0;
    }

    /** Runs the block that was started. Swaps go by the masks of {@code equal}, and all else by {@code matching}. */
    public void advance(
            Recurrence recurrence, long[] matching, long[] equal, int[] text, byte[] steps, int to, Work work) {
        for (int start = firstColumn; start < to; start += Work.CHUNK) {
            int end = Math.min(to, start + Work.CHUNK);
            if (recurrence == Recurrence.INDEL) {
                indel(matching, text, steps, start, end);
            } else if (recurrence == Recurrence.OSA || recorded != null) {
                withSwaps(matching, equal, recurrence == Recurrence.OSA ? -1L : 0, text, steps, start, end);
            } else {
                levenshtein(matching, text, steps, start, end);
            }
            work.tick(3L * (end - start));
        }
    }

    /** Each column waits for the one before it, so the terms are arranged for the shortest chain between them. */
    private void levenshtein(long[] matching, int[] text, byte[] steps, int from, int to) {
        long up = plus;
        long down = minus;
        for (int j = from; j < to; j++) {
            long carry = steps[j];
            long equal = matching[text[j]];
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

    /** With swaps masked out, it also records levenshtein's history, which keeps that out of the loop above. */
    private void withSwaps(
            long[] matching, long[] equals, long swapsAllowed, int[] text, byte[] steps, int from, int to) {
        long[] history = recorded;
        long up = plus;
        long down = minus;
        long level = same;
        long previous = previousEqual;
        for (int j = from; j < to; j++) {
            long carry = steps[j];
            long fallsIn = (carry & FALLS) >> 1;
            long equal = equals[text[j]] & swapsAllowed;
            long halfSwaps = ~level & equal;
            long matches = matching[text[j]] | fallsIn;
            long swaps = (halfSwaps << 1 | (carry & SWAPS) >> 2) & previous;
            level = (((matches & up) + up) ^ up) | (matches | down | swaps);
            long rises = down | ~(level | up);
            long falls = level & up;
            steps[j] = (byte) (rises >>> 63 | (falls >>> 63) << 1 | (halfSwaps >>> 63) << 2);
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
    private void indel(long[] matching, int[] text, byte[] steps, int from, int to) {
        long[] history = recorded;
        long unmatched = plus;
        for (int j = from; j < to; j++) {
            long matches = unmatched & matching[text[j]];
            long sum = unmatched + matches + (steps[j] >> 1);
            long carried = (matches | (unmatched & ~sum)) >>> 63;
            steps[j] = (byte) (RISES + carried);
            unmatched = sum | (unmatched - matches);
            if (history != null) {
                history[2 * (j - firstColumn)] = unmatched;
                history[2 * (j - firstColumn) + 1] = ~unmatched;
            }
        }
        plus = unmatched;
    }
}
