package io.nearmatch.core.search;

import io.nearmatch.core.PlainDistance;
import io.nearmatch.core.cost.Costs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The manual's definition of search, span by span. */
final class PlainSearch {
    record Found(int start, int end, long distance) {}

    private PlainSearch() {}

    /** In rank order. */
    static List<Found> matches(int[] text, int[] pattern, Costs costs, long bound, Report report) {
        int m = pattern.length;
        Comparator<Found> closeness = Comparator.comparingLong(Found::distance)
                .thenComparingInt(found -> Math.abs(found.end - found.start - m));
        Comparator<Found> atOneEnd = closeness.thenComparingInt(found -> found.end - found.start);
        Found[] byEnd = new Found[text.length + 1];
        for (int start = 0; start < text.length; start++) {
            int to = (int) Math.min(text.length, start + m + bound / costs.cheapestDelete());
            long[][] table = PlainDistance.table(Arrays.copyOfRange(text, start, to), pattern, costs);
            for (int end = start + 1; end <= to; end++) {
                Found found = new Found(start, end, table[end - start][m]);
                if (found.distance <= bound && (byEnd[end] == null || atOneEnd.compare(found, byEnd[end]) < 0)) {
                    byEnd[end] = found;
                }
            }
        }
        List<Found> ranked = Arrays.stream(byEnd)
                .filter(found -> found != null)
                .sorted(closeness.thenComparingInt(Found::start).thenComparingInt(Found::end))
                .toList();
        List<Found> taken = new ArrayList<>();
        for (Found found : ranked) {
            if (report != Report.DISJOINT
                    || taken.stream().allMatch(other -> found.end <= other.start || other.end <= found.start)) {
                taken.add(found);
            }
        }
        return report == Report.BEST ? taken.stream().limit(1).toList() : taken;
    }
}
