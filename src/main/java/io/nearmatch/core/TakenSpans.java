package io.nearmatch.core;

import java.util.Map;
import java.util.TreeMap;

/** Half-open spans that do not overlap, for choosing disjoint matches. They are charged to the job. */
public final class TakenSpans {
    private static final int BYTES_PER_SPAN = 72;

    private final TreeMap<Integer, Integer> endsByStart = new TreeMap<>();
    private final Work work;

    public TakenSpans(Work work) {
        this.work = work;
    }

    public boolean overlap(int start, int end) {
        work.tick(50);
        Map.Entry<Integer, Integer> before = endsByStart.lowerEntry(end);
        return before != null && before.getValue() > start;
    }

    /** The span must not {@link #overlap}. */
    public void add(int start, int end) {
        work.reserve(BYTES_PER_SPAN);
        endsByStart.put(start, end);
    }
}
