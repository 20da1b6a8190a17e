package io.nearmatch.core.search.filter;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.Ranges;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchJob;
import io.nearmatch.core.search.scan.Verifiers;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A filter that serves every job, and gives up the needles that it turns out not to narrow. */
public abstract class BatchFilter implements SearchEngine {
    @Override
    public boolean supports(SearchJob job) {
        return true;
    }

    @Override
    public boolean mayGiveUp() {
        return true;
    }

    @Override
    public void search(Haystack haystack, Needle needle, Ends ends, Work work) {
        BatchScan batch = open(haystack, List.of(needle), any -> Double.POSITIVE_INFINITY, work);
        batch.prepare(0);
        batch.search(0, ends, work);
        batch.close();
    }

    /** Abstract again, because the default calls {@link #search}. */
    @Override
    public abstract BatchScan open(
            Haystack haystack, List<Needle> needles, ToDoubleFunction<Needle> patience, Work work);

    /** Without ranges the needle is given up, or, if it must not be, verified at every end. */
    public static boolean verifyOrGiveUp(
            Haystack haystack, Needle needle, @Nullable LongList ranges, double patience, Ends ends, Work work) {
        if (ranges == null && Double.isFinite(patience)) {
            return false;
        }
        Verifiers.verify(haystack, needle, ranges == null ? Ranges.all(haystack.length(), work) : ranges, ends, work);
        return true;
    }
}
