package io.nearmatch.core.search.scan;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchJob;
import io.nearmatch.core.search.SearchTimings;
import io.nearmatch.core.text.Symbols;

/** Compares every window with the pattern, symbol by symbol. O(text × pattern) time. */
public final class Naive implements SearchEngine {

    @Override
    public String name() {
        return "naive";
    }

    @Override
    public String description() {
        return "Compares every window symbol by symbol. Serves exact search, and hamming without costs.";
    }

    @Override
    public boolean supports(SearchJob job) {
        return job.countsPlainMismatches();
    }

    @Override
    public double estimate(SearchJob job) {
        double windows = Math.max(0, job.haystack().length() - job.needle().length() + 1);
        return windows * nanosPerWindow(job.needle());
    }

    static double nanosPerWindow(Needle needle) {
        return SearchTimings.NAIVE_MISMATCH * (1 + needle.mismatchesAllowed());
    }

    @Override
    public void search(Haystack haystack, Needle needle, Ends ends, Work work) {
        new RangeScan(haystack, needle, nanosPerWindow(needle), (text, sink, own) -> scanner(text, needle, sink, own))
                .all(ends, work);
    }

    private static Haystack.Scanner scanner(Symbols text, Needle needle, Ends ends, Work work) {
        int[] pattern = needle.symbols();
        int allowed = needle.mismatchesAllowed();
        return (from, firstEnd, to) -> {
            for (int start = from; start <= to - pattern.length && !ends.isSettled(); start++) {
                int mismatches = 0;
                int j = 0;
                for (; j < pattern.length && mismatches <= allowed; j++) {
                    mismatches += needle.costs().matches(text.at(start + j), pattern[j]) ? 0 : 1;
                }
                if (mismatches <= allowed) {
                    ends.accept(start + pattern.length, mismatches * Costs.UNIT);
                }
                work.fill(j);
                work.tick(2L * j);
            }
        };
    }
}
