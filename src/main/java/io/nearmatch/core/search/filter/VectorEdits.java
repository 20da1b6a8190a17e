package io.nearmatch.core.search.filter;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.UnitBound;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.Ranges;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchJob;
import io.nearmatch.core.search.SearchTimings;
import io.nearmatch.core.search.Waves;
import io.nearmatch.core.search.scan.RangeScan;
import io.nearmatch.core.search.scan.Verifiers;

/** Filters the text with the bit-sliced kernel under a {@link UnitBound}, then verifies what is left. */
public final class VectorEdits implements SearchEngine {

    private static final int PIECE = 8192;

    /** Verifying one part in this many of the text takes about as long as filtering all of it. */
    private static final int SHARE_WORTH_A_FILTER = 16;

    private final boolean weighted;

    private VectorEdits(boolean weighted) {
        this.weighted = weighted;
    }

    public static VectorEdits levenshtein() {
        return new VectorEdits(false);
    }

    public static VectorEdits weighted() {
        return new VectorEdits(true);
    }

    @Override
    public String name() {
        return weighted ? "vector-weighted" : "vector-levenshtein";
    }

    @Override
    public String description() {
        return "Runs one edit table in each bit of a vector, then verifies. Serves "
                + (weighted ? "every metric." : "levenshtein without costs.");
    }

    @Override
    public boolean supports(SearchJob job) {
        return weighted || job.model().kind() == CostKind.LEVENSHTEIN;
    }

    /** The two run alike on levenshtein, which goes to the one that is named for it. */
    @Override
    public double estimate(SearchJob job) {
        return weighted && job.model().kind() == CostKind.LEVENSHTEIN ? Double.POSITIVE_INFINITY : nanos(job);
    }

    public static double nanos(SearchJob job) {
        Needle needle = job.needle();
        Haystack haystack = job.haystack();
        long k = needle.unitBound().edits();
        double unfiltered = k >= needle.length() ? haystack.length() : 0;
        double striping =
                haystack.isIndexed() ? 0 : SearchTimings.STRIPE_START + haystack.length() * SearchTimings.STRIPE_SYMBOL;
        return EditFilter.estimate(haystack.length(), needle.length(), k)
                + striping / job.searches()
                + (unfiltered + SearchTimings.SYMBOLS_ALWAYS_VERIFIED) * Verifiers.nanosPerSymbol(needle);
    }

    @Override
    public void search(Haystack haystack, Needle needle, Ends ends, Work work) {
        haystack.stripe(work);
        LongList segments = Ranges.cut(
                Ranges.all(haystack.length(), work), 1, haystack.length(), haystack.segmentLength(), 0, work);
        Waves.search(
                haystack,
                segments,
                (segment, firstEnd, lastEnd, sink, own) -> {
                    for (int next = firstEnd; next <= lastEnd && !sink.isSettled(); ) {
                        next = searchFrom(
                                next,
                                segment,
                                haystack,
                                needle.within(Math.min(needle.bound(), sink.ceiling())),
                                sink,
                                own);
                    }
                },
                ends,
                work);
    }

    /** Stops early once the ceiling has fallen enough to filter again, as on repetitive text. Returns the next end. */
    private static int searchFrom(int firstEnd, int segment, Haystack haystack, Needle needle, Ends ends, Work work) {
        UnitBound bound = needle.unitBound();
        int longest = needle.longestMatch(needle.bound());
        int lastEnd = haystack.segmentStart(segment + 1);
        LongList ranges = bound.edits() >= needle.length()
                ? Ranges.all(lastEnd, work)
                : EditFilter.endsIn(
                        segment,
                        haystack,
                        new EditFilter.Pattern(needle.length(), needle.testsAt(haystack, work), bound.swaps()),
                        (int) bound.edits(),
                        longest,
                        work);
        RangeScan verifier = Verifiers.scan(haystack, needle);
        long worthAFilter = Math.max(
                Math.max(PIECE, 16L * longest), (lastEnd - haystack.segmentStart(segment)) / SHARE_WORTH_A_FILTER);
        LongList pieces = Ranges.cut(ranges, firstEnd, lastEnd, worthAFilter, longest, work);
        int next = firstEnd;
        // Each step is four times as long as the one before, so that the later ones can be shared out.
        for (int done = 1; pieces.size() > 0 && next <= lastEnd; done *= 4) {
            int to = done >= pieces.size() ? lastEnd : LongList.minor(pieces.get(done - 1));
            try (Work.Scope scratch = work.scope()) {
                verifier.within(ranges, next, to, ends, scratch);
            }
            next = to + 1;
            if (ends.isSettled() || ends.ceiling() / bound.unit() < bound.edits()) {
                return next;
            }
        }
        return lastEnd + 1;
    }
}
