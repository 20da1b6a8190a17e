package io.nearmatch.core.distance.table;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.CellTrace;
import io.nearmatch.core.distance.Comparer;
import io.nearmatch.core.distance.DistanceJob;
import io.nearmatch.core.distance.DistanceTimings;
import io.nearmatch.core.distance.TracingEngine;
import org.jspecify.annotations.Nullable;

/** Wagner and Fischer's table, a column at a time (Kim's vertical traversal). O(text × pattern) time, O(text) space. */
public final class WagnerFischer implements TracingEngine {

    // In those rows it beats the band at 8 and 40 letters if the bound is the length, and loses at 200 or a bound of 2.
    private static final int SHORT = 64;
    private static final long LOOSE = Costs.UNIT * 3 / 4;

    @Override
    public String name() {
        return "wagner-fischer";
    }

    @Override
    public String description() {
        return "Fills the whole table, column by column. Serves every edit metric.";
    }

    @Override
    public boolean measures(DistanceJob job) {
        return job.countsEdits();
    }

    /** On short strings under a loose bound, a band is the whole table with bookkeeping on top. */
    @Override
    public double estimate(DistanceJob job) {
        boolean loose = job.longest() <= SHORT && job.bound().forPattern(job.longest()) >= LOOSE * job.longest();
        return loose && !BandComparer.pairsOff(job.model().forPattern(1))
                ? DistanceTimings.WAGNER_FISCHER_PAIR
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public Comparer open(CellStats stats, @Nullable CellTrace trace, Work work) {
        RecentRows columns = new RecentRows(work);
        return (text, pattern, costs, bound) -> {
            long cells = (long) text.length * pattern.length;
            work.expect((double) cells);
            stats.add(text.length, pattern.length, cells);
            return fill(text, pattern, costs, columns, trace, work);
        };
    }

    private static long fill(
            int[] text, int[] pattern, Costs costs, RecentRows columns, @Nullable CellTrace trace, Work work) {
        columns.ensureWidth(text.length + 1);
        long[] first = columns.current;
        first[0] = 0;
        for (int i = 0; i < text.length; i++) {
            first[i + 1] = Math.min(Costs.NEVER, first[i] + costs.deleteAt(text, i));
            work.tick(1);
        }
        if (trace != null) {
            trace.column(0, first);
        }
        for (int j = 0; j < pattern.length; j++) {
            columns.advance();
            long[] column = columns.current;
            long[] left = columns.previous;
            long insert = costs.insertAt(pattern, j);
            boolean swaps = j > 0 && costs.hasSwaps();
            column[0] = Math.min(Costs.NEVER, left[0] + insert);
            for (int i = 0; i < text.length; i++) {
                long best = Math.min(left[i] + costs.substitute(text[i], pattern[j]), left[i + 1] + insert);
                if (swaps && i > 0 && text[i] == pattern[j - 1] && text[i - 1] == pattern[j]) {
                    best = Math.min(best, columns.earlier[i - 1] + costs.transpose());
                }
                column[i + 1] = Math.min(Math.min(Costs.NEVER, best), column[i] + costs.deleteAt(text, i));
                work.tick(3);
            }
            if (trace != null) {
                trace.column(j + 1, column);
            }
            work.tick(3);
        }
        return columns.current[text.length];
    }
}
