package io.nearmatch.core.search.filter;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.UnitBound;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchJob;
import io.nearmatch.core.search.scan.Verifiers;

/** Filters the text with the bit-sliced kernel under a {@link UnitBound}, then verifies what is left. */
public final class VectorEdits implements SearchEngine {
    // From the search cases of the benchmark's auto grid.
    private static final double NANOS_TO_START_STRIPING = 7000;
    private static final double NANOS_TO_STRIPE_A_SYMBOL = 0.5;
    private static final double SYMBOLS_ALWAYS_VERIFIED = 200;

    private static final int PIECE = 4096;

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
                haystack.isStriped() ? 0 : NANOS_TO_START_STRIPING + haystack.length() * NANOS_TO_STRIPE_A_SYMBOL;
        return EditFilter.estimate(haystack.length(), needle.length(), k)
                + striping / job.searches()
                + (unfiltered + SYMBOLS_ALWAYS_VERIFIED) * Verifiers.nanosPerSymbol(needle);
    }

    @Override
    public void search(Haystack haystack, Needle needle, Ends ends, Work work) {
        Needle wanted = needle;
        for (int next = 1; next <= haystack.length() && !ends.isSettled(); ) {
            next = searchFrom(next, haystack, wanted, ends, work);
            wanted = needle.within(Math.min(wanted.bound(), ends.ceiling()));
        }
    }

    /** Stops early once the ceiling has fallen enough to filter again, as on repetitive text. Returns the next end. */
    private static int searchFrom(int firstEnd, Haystack haystack, Needle needle, Ends ends, Work work) {
        UnitBound bound = needle.unitBound();
        int longest = needle.longestMatch(needle.bound());
        LongList ranges = EditFilter.ends(
                haystack,
                new EditFilter.Pattern(needle.length(), needle.testsAt(haystack, work), bound.swaps()),
                bound.edits(),
                longest,
                work);
        if (ranges.size() == 0) {
            return Integer.MAX_VALUE;
        }
        Haystack.Scanner verifier = Verifiers.open(haystack, needle, ends, work);
        long piece = Math.max(PIECE, 8L * longest);
        long verified = 0;
        for (int i = 0; i < ranges.size() && !ends.isSettled(); i++) {
            int last = LongList.minor(ranges.get(i));
            for (long from = Math.max(firstEnd, LongList.major(ranges.get(i))); from <= last; from += piece) {
                int to = (int) Math.min(last, from + piece - 1);
                haystack.scanEnds(LongList.pack((int) from, to), longest, verifier, work);
                verified += to - from + longest;
                if (verified > Math.max(2 * piece, haystack.length() / SHARE_WORTH_A_FILTER)
                        && ends.ceiling() / bound.unit() < bound.edits()) {
                    return to + 1;
                }
            }
        }
        return Integer.MAX_VALUE;
    }
}
