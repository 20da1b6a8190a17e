package io.nearmatch.core.search.filter;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.simd.ByteTest;
import io.nearmatch.core.simd.slice.SliceKernel;
import io.nearmatch.core.simd.slice.SlicedMyers;
import io.nearmatch.core.simd.slice.StripeSweep;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Narrows a text down to the ranges where a match within k unit edits can end. It never loses one.
 *
 * <p>Where a pattern ends within k edits, so does every suffix of it, so only a suffix long enough to be rare is run.
 * That suffix is first tried on the low four bits of each symbol, which halves what has to be read.
 */
public final class EditFilter {
    /** Verifying this share of the positions costs about as much as one more row. */
    private static final double LOG_TOLERATED_SHARE = Math.log(2e-5);

    /** Letters of real text depend on their neighbours, so they agree more often than their shares suggest. */
    public static final double LEAST_CHANCE = 0.15;

    // From the search cases of the benchmark's auto grid. A column is one step of all the stripes.
    private static final double NANOS_TO_START = 3000;
    private static final double NANOS_PER_COLUMN = 10;
    private static final double NANOS_PER_CELL = 1.3;
    private static final double NANOS_TO_SELECT = 1.5;
    private static final double USUAL_DISTINCT_SYMBOLS = 16;
    private static final double USUAL_ROWS_WITHOUT_EDITS = 10;
    private static final double USUAL_ROWS_PER_EDIT = 2.5;

    /** On a Xeon, a step of 512 bits takes half as long again as one of 256. */
    private static final double SLOWDOWN = stripes() > 256 ? 1.5 : 1;

    private static final int BYTES_PER_ROW = 80;
    private static final int LOW_FOUR_BITS = 0x0F;
    private static final int ALL_BITS = 0xFF;

    /** {@code testsAt} gives, for a position, tests of which the low byte of any matching symbol passes one. */
    public record Pattern(int length, IntFunction<List<ByteTest>> testsAt, boolean swaps) {
        /** A test that would have no bit left stays whole. */
        private List<ByteTest> row(int index, int bits) {
            List<ByteTest> tests = testsAt.apply(index);
            if (tests.size() != 1 || (tests.get(0).mask() & bits) == 0) {
                return tests;
            }
            return List.of(
                    new ByteTest(tests.get(0).value() & bits, tests.get(0).mask() & bits));
        }

        public List<List<ByteTest>> lastRows(int count, Work work) {
            return lastRows(count, ALL_BITS, work);
        }

        private List<List<ByteTest>> lastRows(int count, int bits, Work work) {
            work.reserve((long) BYTES_PER_ROW * count);
            List<List<ByteTest>> rows = new ArrayList<>(count);
            for (int index = length - count; index < length; index++) {
                rows.add(row(index, bits));
                work.tick(30);
            }
            return rows;
        }
    }

    private EditFilter() {}

    /** Rough nanoseconds, once the text is striped. */
    public static double estimate(int textLength, int patternLength, long k) {
        double rows = Math.min(patternLength, USUAL_ROWS_WITHOUT_EDITS + USUAL_ROWS_PER_EDIT * k);
        double columns = (double) textLength / stripes() + rows + k + SliceKernel.COLUMNS;
        double selecting = NANOS_TO_SELECT * Math.min(rows, USUAL_DISTINCT_SYMBOLS);
        return NANOS_TO_START + SLOWDOWN * columns * (NANOS_PER_CELL * rows + selecting + NANOS_PER_COLUMN);
    }

    public static int stripes() {
        return Long.SIZE * SliceKernel.BEST.words();
    }

    /** Returns packed first and last ends, in order. Ranges closer than {@code joinWithin} are joined. */
    public static LongList ends(Haystack haystack, Pattern pattern, long k, int joinWithin, Work work) {
        if (k >= pattern.length() || haystack.length() == 0) {
            return allEnds(haystack, work);
        }
        try (Work.Scope scratch = work.scope()) {
            return ends(haystack, granules(haystack, pattern, (int) k, scratch), joinWithin, work);
        }
    }

    public static LongList allEnds(Haystack haystack, Work work) {
        LongList ranges = new LongList(work);
        ranges.add(LongList.pack(1, haystack.length()));
        return ranges;
    }

    /** The same for the granules of any sweep. */
    public static LongList ends(Haystack haystack, BitSet granules, int joinWithin, Work work) {
        LongList ranges = new LongList(work);
        for (int first = granules.nextSetBit(0);
                first >= 0 && (long) first * StripeSweep.GRANULE < haystack.length(); ) {
            int next = granules.nextClearBit(first);
            int firstEnd = first * StripeSweep.GRANULE + 1;
            int lastEnd = (int) Math.min(haystack.length(), (long) next * StripeSweep.GRANULE);
            ranges.addRange(firstEnd, lastEnd, joinWithin);
            first = granules.nextSetBit(next);
            work.tick(20);
        }
        return ranges;
    }

    private static BitSet granules(Haystack haystack, Pattern pattern, int k, Work work) {
        int m = pattern.length();
        int rows = rareSuffix(haystack.byteShares(), pattern, ALL_BITS, k, work);
        int coarseRows = rareSuffix(haystack.byteShares(), pattern, LOW_FOUR_BITS, k, work);
        // The codes of DNA have no other bits.
        boolean coarse = coarseRows <= Math.min(m, rows + rows / 4) || haystack.isDna();
        rows = Math.min(m, coarse ? coarseRows : rows);
        while (true) {
            // A suffix that proves common, such as a poly-A tail, is given up for a longer one.
            boolean lastTry = rows == m && (!coarse || haystack.isDna());
            int most = lastTry ? Integer.MAX_VALUE : 64 + haystack.length() / StripeSweep.GRANULE / 32;
            List<List<ByteTest>> suffix = pattern.lastRows(rows, coarse ? LOW_FOUR_BITS : ALL_BITS, work);
            work.fill((long) rows * haystack.length());
            BitSet granules = new SlicedMyers(haystack.striped(work), suffix, k, pattern.swaps(), work).granules(most);
            if (granules != null) {
                return granules;
            }
            rows = (int) Math.min(m, 3L * rows);
            coarse = haystack.isDna();
        }
    }

    /**
     * How many rows it takes, or one more than there are. A chance match picks k of them for edits of a few kinds, and
     * agrees with the rest.
     */
    private static int rareSuffix(double[] shares, Pattern pattern, int bits, int k, Work work) {
        double logChances = 0;
        double logWays = k * Math.log(2);
        int rows = 1;
        for (; rows <= pattern.length(); rows++) {
            double chance = 0;
            for (ByteTest test : pattern.row(pattern.length() - rows, bits)) {
                chance += ProbePlan.share(test, shares);
            }
            work.tick(100);
            logChances += Math.log(Math.min(1, Math.max(LEAST_CHANCE, chance)));
            if (rows > k) {
                logWays += Math.log((double) rows / (rows - k));
                if (logWays + logChances * (rows - k) / rows < LOG_TOLERATED_SHARE) {
                    break;
                }
            }
        }
        return rows;
    }
}
