package io.nearmatch.core.search.scan;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchJob;
import java.util.function.IntBinaryOperator;

/** Jumps from mismatch to mismatch (Gusfield, 1997), extending directly. O(text × pattern / 8) time at worst. */
public final class Kangaroo implements SearchEngine {
    @Override
    public String name() {
        return "kangaroo";
    }

    @Override
    public String description() {
        return "Jumps from mismatch to mismatch, a machine word at a time. Serves exact search, and hamming without"
                + " costs.";
    }

    @Override
    public boolean supports(SearchJob job) {
        return job.countsPlainMismatches();
    }

    @Override
    public void search(Haystack haystack, Needle needle, Ends ends, Work work) {
        new RangeScan(
                        haystack,
                        needle,
                        Naive.nanosPerWindow(needle),
                        (text, sink, own) -> jumps(needle, new Mismatches(text, needle, own)::next, sink, own))
                .all(ends, work);
    }

    /** {@code nextMismatch} takes a window's start and a position in the pattern. No window passes the text's end. */
    static Haystack.Scanner jumps(Needle needle, IntBinaryOperator nextMismatch, Ends ends, Work work) {
        int m = needle.length();
        int allowed = needle.mismatchesAllowed();
        return (from, firstEnd, to) -> {
            for (int start = from; start <= to - m && !ends.isSettled(); start++) {
                int mismatches = 0;
                int j = nextMismatch.applyAsInt(start, 0);
                while (j < m && ++mismatches <= allowed) {
                    j = nextMismatch.applyAsInt(start, j + 1);
                    work.tick(10);
                }
                if (mismatches <= allowed) {
                    ends.accept(start + m, mismatches * Costs.UNIT);
                }
                work.fill(Math.min(m, j + 1));
                work.tick(10L + j / 2);
            }
        };
    }
}
