package io.nearmatch.core.lookup.sliced;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.list.SlicedEntries;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The symbols of a dictionary that turn into each symbol of a pattern for less than a given price. */
final class LookAlikes {
    private static final int BYTES_PER_SET = 80;

    private LookAlikes() {}

    /** The ids of those symbols, for each position of the pattern. */
    static int[][] byRow(SlicedEntries entries, int[] pattern, Costs costs, long price, Work work) {
        work.reserve((long) Long.BYTES * pattern.length);
        Map<Integer, int[]> known = new HashMap<>();
        int[][] rows = new int[pattern.length][];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = known.computeIfAbsent(pattern[row], wanted -> {
                int[] ids = Arrays.stream(entries.symbols())
                        .filter(symbol -> costs.substitute(symbol, wanted) < price)
                        .map(entries::id)
                        .toArray();
                work.reserve(BYTES_PER_SET + (long) Integer.BYTES * ids.length);
                work.tick(10L * entries.symbols().length);
                return ids;
            });
            work.tick(20);
        }
        return rows;
    }
}
