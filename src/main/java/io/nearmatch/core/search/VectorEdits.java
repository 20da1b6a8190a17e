package io.nearmatch.core.search;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.simd.ByteTest;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Filters the text with the bit-sliced kernel, then runs Myers's or Sellers's table on what is left.
 *
 * <p>Any metric is bounded by a unit-cost one. With a unit no dearer than any gap or half a swap, and substitutions
 * cheaper than the unit taken as matches, an alignment within the bound has at most bound / unit edits.
 */
public final class VectorEdits implements SearchEngine {
    private static final double NANOS_TO_STRIPE_A_SYMBOL = 0.5;
    private static final int PIECE = 4096;

    /** Verifying one part in this many of the text takes about as long as filtering all of it. */
    private static final int SHARE_WORTH_A_FILTER = 16;

    private final boolean weighted;

    private VectorEdits(boolean weighted) {
        this.weighted = weighted;
    }

    public static VectorEdits levenshtein() {
        return new VectorEdits(false);
    }

    public static VectorEdits weighted() {
        return new VectorEdits(true);
    }

    @Override
    public String name() {
        return weighted ? "vector-weighted" : "vector-levenshtein";
    }

    @Override
    public String description() {
        return "Runs one edit table in each bit of a vector, then verifies. Serves "
                + (weighted ? "every metric." : "levenshtein without costs.");
    }

    @Override
    public boolean supports(SearchJob job) {
        return weighted || job.model().kind() == CostKind.LEVENSHTEIN;
    }

    @Override
    public double estimate(SearchJob job) {
        Needle needle = job.needle();
        Haystack haystack = job.haystack();
        long k = needle.bound() / unit(needle);
        double verifying = weighted ? Sellers.nanosPerSymbol(needle) : Myers.nanosPerSymbol(needle);
        double unfiltered = k >= needle.length() ? haystack.length() : 0;
        double striping = haystack.isStriped() ? 0 : 7000 + haystack.length() * NANOS_TO_STRIPE_A_SYMBOL;
        return EditFilter.estimate(haystack.length(), Math.min(needle.length(), 10 + 2.5 * k), (double) k)
                + striping / job.searches()
                + (unfiltered + 200) * verifying;
    }

    @Override
    public void search(Haystack haystack, Needle needle, Ends ends, Work work) {
        Needle wanted = needle;
        for (int next = 1; next <= haystack.length() && !ends.isSettled(); ) {
            next = searchFrom(next, haystack, wanted, ends, work);
            wanted = new Needle(needle.symbols(), needle.costs(), Math.min(wanted.bound(), ends.ceiling()));
        }
    }

    /** Stops early once the ceiling has fallen enough to filter again, as on repetitive text. Returns the next end. */
    private int searchFrom(int firstEnd, Haystack haystack, Needle needle, Ends ends, Work work) {
        long unit = unit(needle);
        int longest = needle.longestMatch(needle.bound());
        IntFunction<List<ByteTest>> testsAt = needle.costs().cheapestSubstitute() >= unit
                ? index -> List.of(needle.testAt(index))
                : cheapSubstitutes(haystack, needle, unit, work);
        LongList ranges = EditFilter.ends(haystack, needle.length(), testsAt, needle.bound() / unit, longest, work);
        if (ranges.size() == 0) {
            return Integer.MAX_VALUE;
        }
        Haystack.Scanner verifier = weighted
                ? new Sellers.Table(haystack.symbols(), needle, ends, work)
                : new Myers.Blocks(haystack.symbols(), needle, ends, work);
        long piece = Math.max(PIECE, 8L * longest);
        long verified = 0;
        for (int i = 0; i < ranges.size() && !ends.isSettled(); i++) {
            int last = LongList.minor(ranges.get(i));
            for (long from = Math.max(firstEnd, LongList.major(ranges.get(i))); from <= last; from += piece) {
                int to = (int) Math.min(last, from + piece - 1);
                haystack.scanEnds(LongList.pack((int) from, to), longest, verifier, work);
                verified += to - from + longest;
                if (verified > haystack.length() / SHARE_WORTH_A_FILTER
                        && ends.ceiling() / unit < needle.bound() / unit) {
                    return to + 1;
                }
            }
        }
        return Integer.MAX_VALUE;
    }

    /** A larger unit means fewer edits but more symbols taken as matches; an eighth of the pattern is few enough. */
    private static long unit(Needle needle) {
        Costs costs = needle.costs();
        long dearest = Math.min(Math.min(costs.cheapestInsert(), costs.cheapestDelete()), costs.transpose() / 2);
        long enough = needle.bound() / (needle.length() / 8 + 1) + 1;
        long ordinary = Math.min(Costs.UNIT / 2, enough);
        return Math.max(1, Math.min(dearest, Math.max(costs.cheapestSubstitute(), ordinary)));
    }

    private static IntFunction<List<ByteTest>> cheapSubstitutes(
            Haystack haystack, Needle needle, long unit, Work work) {
        int[] textSymbols = haystack.distinctSymbols(work);
        Map<Integer, List<ByteTest>> known = new HashMap<>();
        return index -> known.computeIfAbsent(needle.symbols()[index], wanted -> {
            BitSet lowBytes = new BitSet();
            for (int symbol : textSymbols) {
                if (needle.costs().substitute(symbol, wanted) < unit) {
                    lowBytes.set(symbol & 0xFF);
                }
                work.tick(10);
            }
            work.reserve(100 + 32L * lowBytes.cardinality());
            List<ByteTest> tests = new ArrayList<>();
            lowBytes.stream().forEach(value -> tests.add(new ByteTest(value, 0xFF)));
            return tests;
        });
    }
}
