package io.nearmatch.core.distance;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;

/** Prunes on both sides of the diagonal. Long strings try narrow bands first, so time is O(length × distance). */
public final class DiagonalBand implements DistanceEngine {
    private static final long FIRST_TRY = 32 * Costs.UNIT;
    private static final int SHORT = 128;

    @Override
    public String name() {
        return "diagonal-band";
    }

    @Override
    public String description() {
        return "Prunes on both sides of the diagonal, counting the gaps that the lengths force. Serves every metric.";
    }

    @Override
    public boolean supports(DistanceJob job) {
        return true;
    }

    @Override
    public double estimate(DistanceJob job) {
        return 200;
    }

    @Override
    public Comparer open(CellStats stats, Work work) {
        return new Tripling(new BandTable(work), stats);
    }

    private record Tripling(BandTable table, CellStats stats) implements Comparer {
        @Override
        public int screen(int textLength, int patternLength, Costs costs, long bound) {
            int over = (int) (bound - costs.forcedGaps(textLength, patternLength) >>> 63);
            stats.add(over * textLength, patternLength, 0);
            return 1 - over;
        }

        @Override
        public long distance(int[] text, int[] pattern, Costs costs, long bound) {
            long forced = costs.forcedGaps(text.length, pattern.length);
            long slack = Math.min(text.length, pattern.length) <= SHORT ? bound : FIRST_TRY;
            while (true) {
                long tried = Math.min(bound, forced + slack);
                long distance = table.distance(text, pattern, costs, tried);
                if (distance <= tried || tried == bound) {
                    // Each band contains the ones before it, so the last one's cells are all that were visited.
                    stats.add(text.length, pattern.length, table.computedCells());
                    return distance;
                }
                // Beyond this every finite alignment is in the band already.
                boolean covered = slack > (text.length + (long) pattern.length) * Costs.DEAREST;
                slack = covered || table.computedCells() > (long) text.length * pattern.length / 4 ? bound : slack * 3;
            }
        }
    }
}
