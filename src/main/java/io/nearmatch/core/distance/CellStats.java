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

    void addSkippedInsertions(long count) {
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
