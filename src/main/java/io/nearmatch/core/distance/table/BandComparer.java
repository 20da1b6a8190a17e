package io.nearmatch.core.distance.table;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.CellTrace;
import io.nearmatch.core.distance.Comparer;
import io.nearmatch.core.distance.unit.UnitGuide;
import org.jspecify.annotations.Nullable;

/** Distances under any costs in a {@link BandTable}. Long strings try narrow bands first, each thrice the last. */
public final class BandComparer implements Comparer {
    /** Up to this length a pair gets its whole bound at once. */
    public static final int SHORT = 128;

    private static final long FIRST_SLACK = 32 * Costs.UNIT;

    private final @Nullable UnitGuide guide;
    private final BandTable table;
    private final CellStats stats;
    private final Work work;

    /** With no guide it takes no shortcut, so that its counts are the band's own. */
    BandComparer(@Nullable UnitGuide guide, CellStats stats, @Nullable CellTrace trace, Work work) {
        this.guide = guide;
        this.table = new BandTable(trace, work);
        this.stats = stats;
        this.work = work;
    }

    @Override
    public int screen(int textLength, int patternLength, Costs costs, long bound) {
        int over = (int) (bound - costs.forcedGaps(textLength, patternLength) >>> 63);
        stats.add(over * textLength, patternLength, 0);
        return 1 - over;
    }

    @Override
    public long distance(int[] text, int[] pattern, Costs costs, long bound) {
        long forced = costs.forcedGaps(text.length, pattern.length);
        if (guide != null && forced == 0 && pairsOff(costs)) {
            return mainDiagonal(text, pattern, costs, bound);
        }
        long slack = Math.min(text.length, pattern.length) <= SHORT ? bound : FIRST_SLACK;
        UnitGuide.Limits limits = UnitGuide.Limits.NONE;
        while (true) {
            if (guide != null && !limits.settled() && forced + slack < bound) {
                limits = guide.limits(text, pattern, costs, slack);
            }
            long enough = Math.min(bound, limits.most());
            // A band sure to succeed is worth twice the width of one that may not.
            long tried = limits.most() <= forced + 2 * slack ? enough : Math.min(bound, forced + slack);
            boolean hopeless = limits.least() > tried;
            long distance = hopeless ? Costs.NEVER : table.distance(text, pattern, costs, tried);
            long cells = hopeless ? 0 : table.computedCells();
            if (distance <= tried || tried == enough || limits.least() > bound) {
                // Each band contains the ones before it, so the last one's cells are all that were visited.
                stats.add(text.length, pattern.length, cells);
                return distance;
            }
            // Beyond this every finite alignment is in the band already.
            boolean covered = slack > (text.length + (long) pattern.length) * Costs.DEAREST;
            slack = covered || cells > (long) text.length * pattern.length / 4 ? bound : slack * 3;
        }
    }

    /** Whether substitution is the only edit, as in hamming. */
    static boolean pairsOff(Costs costs) {
        return costs.cheapestInsert() == Costs.NEVER && costs.cheapestDelete() == Costs.NEVER && !costs.hasSwaps();
    }

    private long mainDiagonal(int[] text, int[] pattern, Costs costs, long bound) {
        long price = 0;
        int cells = 0;
        for (; cells < text.length && price <= bound; cells++) {
            if (text[cells] != pattern[cells]) {
                price += costs.substitute(text[cells], pattern[cells]);
            }
            work.tick(1);
        }
        stats.add(text.length, pattern.length, cells);
        return price;
    }
}
