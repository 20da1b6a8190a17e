package io.nearmatch.core.passages;

import io.nearmatch.core.Work;

/** The plain engine: it tries every pair of positions, so it misses no run. */
public final class DiagonalScan implements PassageEngine {
    @Override
    public String name() {
        return "diagonal-scan";
    }

    @Override
    public String description() {
        return "Compares every word with every other, and so finds every run of equal words. Takes quadratic time.";
    }

    @Override
    public void addRuns(ComparedWords words, Thresholds thresholds, Runs runs, Work work) {
        int[] ids = words.ids;
        work.expect(words.border * (words.alone() ? words.border / 2.0 : ids.length - words.border) / 2);
        for (int a = 1; a < words.border; a++) {
            int first = words.alone() ? a + 1 : words.border + 1;
            for (int b = first; b < ids.length; b++) {
                if (ids[a] == ids[b] && ids[a - 1] != ids[b - 1] && words.mayPair(a, b)) {
                    int length = words.equalWords(a, b, 1, work);
                    if (length >= thresholds.seedWords()) {
                        runs.add(a, b, length);
                    }
                }
            }
            work.tick(ids.length - first);
        }
    }
}
