package io.nearmatch.core.search.filter;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.simd.ByteTest;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Any metric as a count of edits, for filters. With a unit no dearer than any gap or swap, and substitutions cheaper
 * than the unit taken as matches, an alignment within the bound has at most bound / unit edits.
 *
 * @param gaps whether the bound affords a gap at all, and {@code swaps} likewise
 */
public record UnitBound(long unit, long edits, boolean gaps, boolean swaps) {
    /** A larger unit means fewer edits but more symbols taken as matches; an eighth of the pattern is few enough. */
    private static final int SYMBOLS_PER_EDIT = 8;

    public static UnitBound of(Needle needle) {
        Costs costs = needle.costs();
        long gap = Math.min(costs.cheapestInsert(), costs.cheapestDelete());
        long enough = needle.bound() / (needle.length() / SYMBOLS_PER_EDIT + 1) + 1;
        long ordinary = Math.min(Costs.UNIT / 2, enough);
        long unit = Math.min(Math.min(gap, costs.transpose()), Math.max(costs.cheapestSubstitute(), ordinary));
        return new UnitBound(unit, needle.bound() / unit, gap <= needle.bound(), costs.transpose() <= needle.bound());
    }

    /** For a position of the pattern, tests of which the low byte of any symbol that is taken to match passes one. */
    public IntFunction<List<ByteTest>> testsAt(Haystack haystack, Needle needle, Work work) {
        if (needle.costs().cheapestSubstitute() >= unit) {
            return index -> List.of(needle.testAt(index));
        }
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
