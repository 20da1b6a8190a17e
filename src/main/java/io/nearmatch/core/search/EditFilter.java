package io.nearmatch.core.search;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.simd.ByteTest;
import io.nearmatch.core.simd.SliceKernel;
import io.nearmatch.core.simd.SlicedMyers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Narrows a text down to the ranges where a match within k unit edits can end. It never loses one.
 *
 * <p>Where a pattern ends within k edits, so does every suffix of it, so only a suffix long enough to be rare is run.
 */
public final class EditFilter {
    /** Verifying this share of the positions costs about as much as one more row. */
    private static final double LOG_TOLERATED_SHARE = Math.log(2e-5);

    /** Letters of real text depend on their neighbours, so they agree more often than their shares suggest. */
    private static final double LEAST_CHANCE = 0.15;

    private static final int BYTES_PER_ROW = 80;

    private EditFilter() {}

    /** Rough nanoseconds for a filter of this many rows, once the text is striped. */
    public static double estimate(int textLength, double rows, double k) {
        double columns = textLength / (64.0 * SliceKernel.BEST.words()) + rows + k + SliceKernel.COLUMNS;
        return 3000 + columns * (1.3 * rows + 2.5 * Math.min(rows, 16) + 10);
    }

    /**
     * Returns packed first and last ends, in order. Ranges closer than {@code joinWithin} are joined.
     *
     * @param testsAt for a pattern position, tests of which the low byte of any matching symbol passes one
     */
    public static LongList ends(
            Haystack haystack,
            int patternLength,
            IntFunction<List<ByteTest>> testsAt,
            long k,
            int joinWithin,
            Work work) {
        LongList ranges = new LongList(work);
        if (k >= patternLength || haystack.length() == 0) {
            ranges.add(LongList.pack(1, haystack.length()));
            return ranges;
        }
        BitSet granules = granules(haystack, patternLength, testsAt, (int) k, work);
        for (int first = granules.nextSetBit(0);
                first >= 0 && (long) first * SlicedMyers.GRANULE < haystack.length(); ) {
            int next = granules.nextClearBit(first);
            int firstEnd = first * SlicedMyers.GRANULE + 1;
            int lastEnd = (int) Math.min(haystack.length(), (long) next * SlicedMyers.GRANULE);
            ranges.addRange(firstEnd, lastEnd, joinWithin);
            first = granules.nextSetBit(next);
            work.tick(20);
        }
        return ranges;
    }

    private static BitSet granules(Haystack haystack, int m, IntFunction<List<ByteTest>> testsAt, int k, Work work) {
        List<List<ByteTest>> reversed = rareSuffix(haystack.byteShares(), m, testsAt, k, work);
        while (true) {
            List<List<ByteTest>> suffix = new ArrayList<>(reversed);
            Collections.reverse(suffix);
            // A suffix that proves common, such as a poly-A tail, is given up for a longer one.
            int most = suffix.size() == m ? Integer.MAX_VALUE : 64 + haystack.length() / SlicedMyers.GRANULE / 32;
            BitSet granules = new SlicedMyers(haystack.striped(work), suffix, k, work).granules(most);
            if (granules != null) {
                return granules;
            }
            while (reversed.size() < Math.min(m, 3L * suffix.size())) {
                addRow(reversed, m, testsAt, work);
            }
        }
    }

    /** The last rows first. A chance match picks k of them for edits of a few kinds, and agrees with the rest. */
    private static List<List<ByteTest>> rareSuffix(
            double[] shares, int m, IntFunction<List<ByteTest>> testsAt, int k, Work work) {
        List<List<ByteTest>> reversed = new ArrayList<>();
        double logChances = 0;
        double logWays = k * Math.log(2);
        for (int rows = 1; rows <= m; rows++) {
            double chance = 0;
            for (ByteTest test : addRow(reversed, m, testsAt, work)) {
                chance += ProbePlan.share(test, shares);
            }
            logChances += Math.log(Math.min(1, Math.max(LEAST_CHANCE, chance)));
            if (rows > k) {
                logWays += Math.log((double) rows / (rows - k));
                if (logWays + logChances * (rows - k) / rows < LOG_TOLERATED_SHARE) {
                    break;
                }
            }
        }
        return reversed;
    }

    private static List<ByteTest> addRow(
            List<List<ByteTest>> reversed, int m, IntFunction<List<ByteTest>> testsAt, Work work) {
        work.reserve(BYTES_PER_ROW);
        work.tick(100);
        List<ByteTest> tests = testsAt.apply(m - 1 - reversed.size());
        reversed.add(tests);
        return tests;
    }
}
