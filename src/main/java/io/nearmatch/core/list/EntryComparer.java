package io.nearmatch.core.list;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.Comparer;
import io.nearmatch.core.distance.table.DiagonalBand;
import io.nearmatch.core.distance.unit.UnitEngine;

/** Measures single entries against one pattern, and counts the cells that this fills. */
public final class EntryComparer implements Comparer {
    /** From this length on, bit-parallel repays its set-up. */
    static final int LONG_PATTERN = 24;

    private final CellStats stats = new CellStats();
    private final boolean inBits;
    private final Comparer comparer;
    private final Work work;

    public EntryComparer(Costs costs, int patternLength, Work work) {
        this.inBits = usesBits(costs, patternLength);
        this.comparer = (inBits ? UnitEngine.BIT_PARALLEL : new DiagonalBand()).open(stats, work);
        this.work = work;
    }

    public static boolean usesBits(Costs costs, int patternLength) {
        return patternLength >= LONG_PATTERN && costs.kind().hasUnitGaps();
    }

    @Override
    public long distance(int[] text, int[] pattern, Costs costs, long bound) {
        long before = stats.cells() - stats.skippedCells();
        long distance = comparer.distance(text, pattern, costs, bound);
        // Bit vectors keep no count, and are taken to fill their whole band.
        long band = pattern.length * Math.min(text.length, bound / Costs.UNIT + 1);
        work.fill(inBits ? band : stats.cells() - stats.skippedCells() - before);
        return distance;
    }
}
