package io.nearmatch.core.search.filter;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Parallel;
import io.nearmatch.core.Work;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Ranges;
import io.nearmatch.core.search.SearchTimings;
import io.nearmatch.core.simd.ByteTest;
import io.nearmatch.core.simd.slice.SliceKernel;
import io.nearmatch.core.simd.slice.SlicedMyers;
import io.nearmatch.core.simd.slice.StripeSweep;
import io.nearmatch.core.text.sequence.Dna;
import io.nearmatch.core.text.sequence.PackedBases;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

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

    private static final double SLOWDOWN = stripes() > 256 ? SearchTimings.SWEEP_SLOWDOWN_AT_512_BITS : 1;

    private static final int BYTES_PER_ROW = 80;
    private static final int LOW_FOUR_BITS = 0x0F;
    private static final int ALL_BITS = 0xFF;
    private static final List<List<ByteTest>> TESTS_OF_BASES =
            IntStream.range(0, Dna.CODES).mapToObj(EditFilter::testsOfBases).toList();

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

    public interface SegmentSweep {
        /** What a {@link StripeSweep} finds in the stripes of this segment. */
        BitSet granules(int segment, Work work);
    }

    private EditFilter() {}

    /** Rough nanoseconds, once the text is striped. */
    public static double estimate(int textLength, int patternLength, long k) {
        double rows =
                Math.min(patternLength, SearchTimings.SWEEP_ROWS_WITHOUT_EDITS + SearchTimings.SWEEP_ROWS_PER_EDIT * k);
        double columns = (double) textLength / stripes() + rows + k + SliceKernel.COLUMNS;
        double selecting = SearchTimings.SWEEP_SELECT * Math.min(rows, SearchTimings.SWEEP_DISTINCT_SYMBOLS);
        return SearchTimings.SWEEP_START
                + SLOWDOWN * columns * (SearchTimings.SWEEP_CELL * rows + selecting + SearchTimings.SWEEP_COLUMN);
    }

    public static int stripes() {
        return Long.SIZE * SliceKernel.BEST.words();
    }

    /** Returns packed first and last ends, in order. Ranges closer than {@code joinWithin} are joined. */
    public static LongList ends(Haystack haystack, Pattern pattern, long k, int joinWithin, Work work) {
        if (k >= pattern.length()) {
            return Ranges.all(haystack.length(), work);
        }
        return ends(
                haystack,
                (segment, scratch) -> granules(haystack, segment, pattern, (int) k, scratch),
                pattern.length() + k,
                joinWithin,
                work);
    }

    /** The same for any sweep, whose matches are no longer than {@code longest}. */
    public static LongList ends(Haystack haystack, SegmentSweep sweep, long longest, int joinWithin, Work work) {
        haystack.stripe(work);
        LongList ranges = new LongList(work);
        try (Work.Scope memory = work.scope()) {
            List<LongList> bySegment = Parallel.map(haystack.segments(), memory, (own, segment) -> {
                LongList found = new LongList(own);
                try (Work.Scope scratch = own.scope()) {
                    addEnds(haystack, segment, sweep.granules(segment, scratch), longest, joinWithin, found, own);
                }
                return found;
            });
            for (LongList found : bySegment) {
                for (int i = 0; i < found.size(); i++) {
                    ranges.addRange(LongList.major(found.get(i)), LongList.minor(found.get(i)), joinWithin);
                }
            }
        }
        return ranges;
    }

    /** The ends in one segment of a striped haystack. The pattern has more than k rows. */
    static LongList endsIn(int segment, Haystack haystack, Pattern pattern, int k, int joinWithin, Work work) {
        LongList ranges = new LongList(work);
        try (Work.Scope scratch = work.scope()) {
            addEnds(
                    haystack,
                    segment,
                    granules(haystack, segment, pattern, k, scratch),
                    (long) pattern.length() + k,
                    joinWithin,
                    ranges,
                    work);
        }
        return ranges;
    }

    /** A sweep cannot see a match that began in the segment before, so the ends just after a seam always pass. */
    private static void addEnds(
            Haystack haystack, int segment, BitSet granules, long longest, int joinWithin, LongList ranges, Work work) {
        int start = haystack.segmentStart(segment);
        int length = haystack.segmentStart(segment + 1) - start;
        if (segment > 0) {
            granules.set(0, (int) (Math.min(length, longest) / StripeSweep.GRANULE) + 1);
        }
        for (int first = granules.nextSetBit(0); first >= 0 && first * StripeSweep.GRANULE < length; ) {
            int next = granules.nextClearBit(first);
            ranges.addRange(
                    start + first * StripeSweep.GRANULE + 1,
                    start + Math.min(length, next * StripeSweep.GRANULE),
                    joinWithin);
            first = granules.nextSetBit(next);
            work.tick(20);
        }
    }

    private static BitSet granules(Haystack haystack, int segment, Pattern pattern, int k, Work work) {
        int length = haystack.segmentStart(segment + 1) - haystack.segmentStart(segment);
        int m = pattern.length();
        int rows = rareSuffix(haystack.byteShares(), pattern, ALL_BITS, k, work);
        int coarseRows = rareSuffix(haystack.byteShares(), pattern, LOW_FOUR_BITS, k, work);
        // The codes of DNA have no other bits.
        boolean coarse = coarseRows <= Math.min(m, rows + rows / 4) || haystack.isDna();
        rows = Math.min(m, coarse ? coarseRows : rows);
        while (true) {
            // A suffix that proves common, such as a poly-A tail, is given up for a longer one.
            boolean lastTry = rows == m && (!coarse || haystack.isDna());
            int most = lastTry ? Integer.MAX_VALUE : 64 + length / StripeSweep.GRANULE / 32;
            List<List<ByteTest>> suffix = pattern.lastRows(rows, coarse ? LOW_FOUR_BITS : ALL_BITS, work);
            if (haystack.isPacked()) {
                suffix.replaceAll(EditFilter::onFirstBases);
            }
            work.fill((long) rows * length);
            BitSet granules =
                    new SlicedMyers(haystack.stripes(segment), suffix, k, pattern.swaps(), work).granules(most);
            if (granules != null) {
                return granules;
            }
            rows = (int) Math.min(m, 3L * rows);
            coarse = haystack.isDna();
        }
    }

    /** Tests of two bits, which the first base of a code passes if the code passes one of these. */
    private static List<ByteTest> onFirstBases(List<ByteTest> tests) {
        int bases = 0;
        for (ByteTest test : tests) {
            for (int code = 1; code < Dna.CODES; code++) {
                bases |= ((code ^ test.value()) & test.mask()) == 0 ? 1 << Dna.firstBase(code) : 0;
            }
        }
        return TESTS_OF_BASES.get(bases);
    }

    private static List<ByteTest> testsOfBases(int bases) {
        if (bases == Dna.code('N')) {
            return List.of(new ByteTest(0, 0));
        }
        return IntStream.range(0, 1 << PackedBases.BITS)
                .filter(base -> (bases >> base & 1) != 0)
                .mapToObj(base -> new ByteTest(base, (1 << PackedBases.BITS) - 1))
                .toList();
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
