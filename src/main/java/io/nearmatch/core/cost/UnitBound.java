package io.nearmatch.core.cost;

import io.nearmatch.core.Work;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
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

    private static final int BYTES_PER_SET = 100;
    private static final int BYTES_PER_LOOK_ALIKE = 8;

    public static UnitBound of(Costs costs, int patternLength, long bound) {
        long gap = Math.min(costs.cheapestInsert(), costs.cheapestDelete());
        long enough = bound / (patternLength / SYMBOLS_PER_EDIT + 1) + 1;
        long ordinary = Math.min(Costs.UNIT / 2, enough);
        long unit = Math.min(Math.min(gap, costs.transpose()), Math.max(costs.cheapestSubstitute(), ordinary));
        return new UnitBound(unit, bound / unit, gap <= bound, costs.transpose() <= bound);
    }

    /** Whether any substitution is taken as a match. */
    public boolean hasLookAlikes(Costs costs) {
        return costs.cheapestSubstitute() < unit;
    }

    /** For a symbol of the pattern, those of the text that are taken to match it, in the form that a filter needs. */
    public <T> IntFunction<T> lookAlikes(Costs costs, int[] textSymbols, Function<int[], T> form, Work work) {
        Map<Integer, T> known = new HashMap<>();
        return symbol -> known.computeIfAbsent(symbol, wanted -> {
            work.tick(10L * textSymbols.length);
            int[] alike = Arrays.stream(textSymbols)
                    .filter(other -> costs.substitute(other, wanted) < unit)
                    .toArray();
            work.reserve(BYTES_PER_SET + (long) BYTES_PER_LOOK_ALIKE * alike.length);
            return form.apply(alike);
        });
    }
}
