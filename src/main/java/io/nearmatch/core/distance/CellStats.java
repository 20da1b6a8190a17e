package io.nearmatch.core.distance;

/** Running totals of the table cells of one job. Row 0 and column 0 do not count. */
public final class CellStats {
    private long cells;
    private long skippedCells;
    private long skippedInsertions;

    public void add(int textLength, int patternLength, long computedCells) {
        long all = (long) textLength * patternLength;
        cells += all;
        skippedCells += all - computedCells;
    }

    public void addAll(CellStats other) {
        cells += other.cells;
        skippedCells += other.skippedCells;
        skippedInsertions += other.skippedInsertions;
    }

    /** A filter and a verifier may both fill the same cell, so more can be filled than there are. */
    public static CellStats of(long cells, long filledCells) {
        CellStats stats = new CellStats();
        stats.cells = cells;
        stats.skippedCells = Math.max(0, cells - filledCells);
        return stats;
    }

    public void addSkippedInsertions(long count) {
        skippedInsertions += count;
    }

    public long cells() {
        return cells;
    }

    public long skippedCells() {
        return skippedCells;
    }

    /** Computed cells whose insertion alone was skipped, which Kim's Fig. 9 counts too. */
    public long skippedInsertions() {
        return skippedInsertions;
    }
}
