package io.nearmatch.core.search;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A filter that serves every job, and gives up the needles that it turns out not to narrow. */
abstract class BatchFilter implements SearchEngine {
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
        open(haystack, List.of(needle), any -> Double.POSITIVE_INFINITY, work).search(0, ends, work);
    }

    /** Abstract again, because the default calls {@link #search}. */
    @Override
    public abstract Batch open(Haystack haystack, List<Needle> needles, ToDoubleFunction<Needle> patience, Work work);

    /** Without ranges the needle is given up, or, if it must not be, verified at every end. */
    static boolean verifyOrGiveUp(
            Haystack haystack, Needle needle, @Nullable LongList ranges, double patience, Ends ends, Work work) {
        if (ranges == null && Double.isFinite(patience)) {
            return false;
        }
        Verifiers.verify(haystack, needle, ranges == null ? EditFilter.allEnds(haystack, work) : ranges, ends, work);
        return true;
    }
}
