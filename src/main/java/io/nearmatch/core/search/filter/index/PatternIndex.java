package io.nearmatch.core.search.filter.index;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.SearchJob;
import io.nearmatch.core.search.SearchTimings;
import io.nearmatch.core.search.filter.BatchFilter;
import io.nearmatch.core.search.filter.VectorEdits;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Indexes a batch's patterns, and reads the text once for all of them: pigeonhole pieces with their neighbourhoods
 * (after Myers, Algorithmica 12, 1994), under a {@code UnitBound}. See {@link GramPlan}.
 */
public final class PatternIndex extends BatchFilter {

    /** Fewer scans than this take less time than one pass, so their plans are not worth making. */
    private static final int FEWEST_SEARCHES = 4;

    @Override
    public String name() {
        return "pattern-index";
    }

    @Override
    public String description() {
        return "Indexes pieces of all the patterns and their neighbours, reads the text once, then verifies. Serves"
                + " every metric.";
    }

    @Override
    public double estimate(SearchJob job) {
        if (job.searches() < FEWEST_SEARCHES) {
            return Double.POSITIVE_INFINITY;
        }
        Haystack haystack = job.haystack();
        GramPlan plan = GramPlan.cheapest(GramPlan.Subject.guess(job.needle(), haystack));
        double passedOn = VectorEdits.nanos(job);
        if (plan == null) {
            return SearchTimings.INDEX_PATTERN + passedOn;
        }
        double reading = SearchTimings.INDEX_TEXT_SYMBOL * haystack.length() / job.searches();
        return SearchTimings.INDEX_PATTERN + Math.min(passedOn, plan.nanos() + reading);
    }

    @Override
    public BatchScan open(Haystack haystack, List<Needle> needles, ToDoubleFunction<Needle> patience, Work work) {
        return new Chunks(haystack, needles, patience, work);
    }

    private static final class Chunks implements BatchScan {
        private final Haystack haystack;
        private final List<Needle> needles;
        private final ToDoubleFunction<Needle> patience;
        private final Work.Scope chunkMemory;
        private @Nullable PatternChunk chunk;
        private int first;

        Chunks(Haystack haystack, List<Needle> needles, ToDoubleFunction<Needle> patience, Work work) {
            this.haystack = haystack;
            this.needles = needles;
            this.patience = patience;
            this.chunkMemory = work.scope();
        }

        @Override
        public boolean search(int index, Ends ends, Work work) {
            IndexedPattern pattern = Objects.requireNonNull(chunk).get(index - first);
            Needle needle = needles.get(index);
            int longest = needle.longestMatch(needle.bound());
            LongList ranges = pattern.plan == null
                    ? null
                    : pattern.ends(haystack.length(), needle.countsMismatches() ? 1 : longest, work);
            return verifyOrGiveUp(haystack, needle, ranges, pattern.patience, ends, work);
        }

        @Override
        public int prepare(int index) {
            if (chunk == null || index >= first + chunk.size()) {
                close();
                first = index;
                chunk = new PatternChunk(haystack, needles.subList(index, needles.size()), patience, chunkMemory);
            }
            return first + chunk.size();
        }

        @Override
        public void close() {
            chunk = null;
            chunkMemory.close();
        }
    }
}
