package io.nearmatch.core.distance.table;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.CellTrace;
import io.nearmatch.core.distance.Comparer;
import io.nearmatch.core.distance.DistanceJob;
import io.nearmatch.core.distance.TracingEngine;
import org.jspecify.annotations.Nullable;

/**
 * Kim's traversal along anti-diagonals (PLoS ONE 16(5), 2021), with Algorithm 1 corrected.
 *
 * <p>A column closes at a cell over the bound once its left neighbour has closed; every cell below is then over the
 * bound too. Column 0 closes by the same rule, not from the start as printed. Closed columns form a prefix, so the
 * pruning register is one number. O(text × pattern) time, O(pattern) space, and no other shortcut.
 */
public final class DiagonalTraversal implements TracingEngine {
    private static final long NO_PRUNING = Long.MAX_VALUE;

    private final String name;
    private final String summary;
    private final boolean skips;
    private final boolean checksOperands;

    private DiagonalTraversal(String name, String summary, boolean skips, boolean checksOperands) {
        this.name = name;
        this.summary = summary;
        this.skips = skips;
        this.checksOperands = checksOperands;
    }

    public static DiagonalTraversal plain() {
        return new DiagonalTraversal("diagonal", "Fills the whole table along anti-diagonals.", false, false);
    }

    public static DiagonalTraversal skipping() {
        return new DiagonalTraversal(
                "diagonal-skipping", "Kim's variant I: skips the cells below a closed column.", true, false);
    }

    public static DiagonalTraversal skippingChecked() {
        return new DiagonalTraversal(
                "diagonal-skipping-checked",
                "Kim's variant II: also prices no edit from a cell that is over the bound.",
                true,
                true);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String description() {
        return summary + " Serves every edit metric without swaps.";
    }

    @Override
    public boolean measures(DistanceJob job) {
        return job.countsEdits() && !job.model().hasSwaps();
    }

    @Override
    public Comparer open(CellStats stats, @Nullable CellTrace trace, Work work) {
        RecentRows diagonals = new RecentRows(work);
        return (text, pattern, costs, bound) -> fill(
                text,
                pattern,
                costs,
                skips && bound != Bound.UNBOUNDED ? bound : NO_PRUNING,
                diagonals,
                stats,
                trace,
                work);
    }

    private long fill(
            int[] text,
            int[] pattern,
            Costs costs,
            long k,
            RecentRows diagonals,
            CellStats stats,
            @Nullable CellTrace trace,
            Work work) {
        int n = text.length;
        int m = pattern.length;
        work.expect(k == NO_PRUNING ? (double) n * m : 0);
        diagonals.ensureWidth(m + 1);
        diagonals.current[0] = 0;
        if (trace != null) {
            trace.antiDiagonal(0, diagonals.current, 0, 0);
        }
        int closed = 0;
        long computed = 0;
        long skippedInsertions = 0;
        int t = 1;
        for (; t <= n + m && closed <= m; t++) {
            diagonals.advance();
            long[] current = diagonals.current;
            long[] previous = diagonals.previous;
            long[] earlier = diagonals.earlier;
            if (t <= m) {
                current[t] = Math.min(Costs.NEVER, previous[t - 1] + costs.insertAt(pattern, t - 1));
            }
            int open = closed;
            if (open > 0) {
                // A skipped cell counts as over the bound.
                current[open - 1] = Costs.NEVER;
            }
            for (int j = Math.min(m, t - 1); j >= Math.max(Math.max(1, open), t - n); j--) {
                int i = t - j;
                boolean leftClosed = j == open;
                long best = Costs.NEVER;
                if (!checksOperands || earlier[j - 1] <= k) {
                    best = Math.min(best, earlier[j - 1] + costs.substitute(text[i - 1], pattern[j - 1]));
                }
                if (!checksOperands || previous[j] <= k) {
                    best = Math.min(best, previous[j] + costs.deleteAt(text, i - 1));
                }
                if (leftClosed) {
                    skippedInsertions++;
                    closed += best > k ? 1 : 0;
                } else if (!checksOperands || previous[j - 1] <= k) {
                    best = Math.min(best, previous[j - 1] + costs.insertAt(pattern, j - 1));
                }
                current[j] = best;
                computed++;
            }
            if (open == 0 && t <= n) {
                current[0] = Math.min(Costs.NEVER, previous[0] + costs.deleteAt(text, t - 1));
                closed += current[0] > k ? 1 : 0;
            }
            if (trace != null) {
                // The mark in the last closed column stands for a skipped cell, so it is left out.
                trace.antiDiagonal(t, current, Math.max(open, t - n), Math.min(m, t));
            }
            work.tick(3L * (Math.min(Math.min(m, n), t) + 1));
        }
        stats.add(n, m, computed);
        stats.addSkippedInsertions(skippedInsertions);
        return closed > m ? Costs.NEVER : diagonals.current[m];
    }
}
