package io.nearmatch.core.simd.block;

import io.nearmatch.core.Work;
import org.jspecify.annotations.Nullable;

/** One block at a time. It also serves what the vector twin does not: a short block, and a record of every column. */
public final class ScalarBlockKernel implements BlockKernel {
    private long @Nullable [] recorded;
    private int firstColumn;

    // The block's state between two stretches of columns.
    private long blockPv;
    private long blockMv;
    private long blockD0;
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
        blockPv = -1L << (Long.SIZE - rows);
        blockMv = 0;
        blockD0 = 0;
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
        long pv = blockPv;
        long mv = blockMv;
        for (int j = from; j < to; j++) {
            long carry = steps[j];
            long equal = matching[text[j]];
            long matches = equal | carry >>> 1;
            long sum = (matches & pv) + pv;
            long notPh = (sum | (pv | matches)) & ~mv;
            long mh = pv & (~sum | matches);
            steps[j] = (byte) (PH + (notPh >> 63) + (mh >>> 63) * MH);
            long kept = equal | mv;
            notPh = notPh << 1 | (~carry & PH);
            pv = (mh << 1 | carry >>> 1) | (notPh & ~kept);
            mv = kept & ~notPh;
        }
        blockPv = pv;
        blockMv = mv;
    }

    /** With swaps masked out, it also records levenshtein's history, which keeps that out of the loop above. */
    private void withSwaps(
            long[] matching, long[] equals, long swapsAllowed, int[] text, byte[] steps, int from, int to) {
        long[] history = recorded;
        long pv = blockPv;
        long mv = blockMv;
        long d0 = blockD0;
        long previous = previousEqual;
        for (int j = from; j < to; j++) {
            long carry = steps[j];
            long mhIn = (carry & MH) >> 1;
            long equal = equals[text[j]] & swapsAllowed;
            long halfSwaps = ~d0 & equal;
            long matches = matching[text[j]] | mhIn;
            long swaps = (halfSwaps << 1 | (carry & SWAPS) >> 2) & previous;
            d0 = (((matches & pv) + pv) ^ pv) | (matches | mv | swaps);
            long ph = mv | ~(d0 | pv);
            long mh = d0 & pv;
            steps[j] = (byte) (ph >>> 63 | (mh >>> 63) << 1 | (halfSwaps >>> 63) << 2);
            ph = ph << 1 | (carry & PH);
            pv = (mh << 1 | mhIn) | ~(d0 | ph);
            mv = ph & d0;
            previous = equal;
            if (history != null) {
                history[2 * (j - firstColumn)] = pv;
                history[2 * (j - firstColumn) + 1] = mv;
            }
        }
        blockPv = pv;
        blockMv = mv;
        blockD0 = d0;
        previousEqual = previous;
    }

    /** The carry of the addition is a step of the longest common subsequence, which lowers the distance. */
    private void indel(long[] matching, int[] text, byte[] steps, int from, int to) {
        long[] history = recorded;
        long unmatched = blockPv;
        for (int j = from; j < to; j++) {
            long matches = unmatched & matching[text[j]];
            long sum = unmatched + matches + (steps[j] >> 1);
            long carried = (matches | (unmatched & ~sum)) >>> 63;
            steps[j] = (byte) (PH + carried);
            unmatched = sum | (unmatched - matches);
            if (history != null) {
                history[2 * (j - firstColumn)] = unmatched;
                history[2 * (j - firstColumn) + 1] = ~unmatched;
            }
        }
        blockPv = unmatched;
    }
}
