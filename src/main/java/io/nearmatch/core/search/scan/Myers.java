package io.nearmatch.core.search.scan;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchJob;
import io.nearmatch.core.search.SearchTimings;

/** Myers's bit-vector search (JACM 46(3), 1999) over the whole text. O(text × k / 64) expected time. */
public final class Myers implements SearchEngine {

    @Override
    public String name() {
        return "myers";
    }

    @Override
    public String description() {
        return "Computes 64 cells of a column at once. Serves levenshtein without costs, at any length.";
    }

    @Override
    public boolean supports(SearchJob job) {
        return job.model().kind() == CostKind.LEVENSHTEIN;
    }

    @Override
    public double estimate(SearchJob job) {
        return SearchTimings.MYERS_START + job.haystack().length() * nanosPerSymbol(job.needle());
    }

    static double nanosPerSymbol(Needle needle) {
        return SearchTimings.MYERS_BLOCK
                * Math.ceil(
                        Math.min(needle.length(), 1 + SearchTimings.MYERS_ROWS_PER_EDIT * needle.edits()) / Long.SIZE);
    }

    @Override
    public void search(Haystack haystack, Needle needle, Ends ends, Work work) {
        new RangeScan(
                        haystack,
                        needle,
                        nanosPerSymbol(needle),
                        (text, sink, own) -> new MyersBlocks(text, needle, sink, own))
                .all(ends, work);
    }
}
