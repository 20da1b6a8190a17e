package io.nearmatch.core.duplicates;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.duplicates.Criteria.PassageLimits;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.filter.EditFilter;
import io.nearmatch.core.semilocal.Scoring;
import io.nearmatch.core.simd.ByteTest;
import io.nearmatch.core.simd.slice.SliceKernel;
import io.nearmatch.core.simd.slice.SlicedLcs;
import java.util.List;
import java.util.Objects;

/**
 * Narrows a text down to the ranges where a passage that reaches the score can end. It never loses one.
 *
 * <p>Near copies have few edits, which a short suffix of the pattern tells. Below a similarity of about 0.9 that count
 * rules little out, and the score itself is bounded by a longest common subsequence instead.
 */
final class PassageFilter {
    /** With more edits for each symbol than this, unrelated text starts to pass the count. */
    private static final double MOST_TELLING_EDITS = 0.25;

    private PassageFilter() {}

    /** Packed first and last ends, in order. */
    static LongList ends(Haystack text, int[] pattern, PassageLimits thresholds, Work work) {
        int m = pattern.length;
        EditFilter.Pattern rows =
                new EditFilter.Pattern(m, index -> List.of(new ByteTest(pattern[index] & 0xFF, 0xFF)), false);
        long edits = mostEdits(thresholds, m);
        Scoring scoring = thresholds.scoring();
        // With every pair that is no match taken as a mismatch, score ≤ (gain × LCS − toll × (m + length)) / 2.
        long gain = 2 * (scoring.match() - scoring.mismatch());
        long toll = Math.min(gain, -scoring.mismatch());
        long threshold = Math.floorDiv(2 * thresholds.minScore() + toll * m, gain);

        double columns = (double) text.length() / EditFilter.stripes() + thresholds.maxLength() + SliceKernel.COLUMNS;
        double combing =
                text.length() * (DuplicateTimings.COMBED_SYMBOL + DuplicateTimings.COMBED_CELL * m * scoring.blowUp());
        double common =
                toll >= 0 && threshold > 0 ? DuplicateTimings.SLICED_CELL * columns * m : Double.POSITIVE_INFINITY;
        boolean telling = edits <= MOST_TELLING_EDITS * m && EditFilter.estimate(text.length(), m, edits) < common;
        if (telling || common > combing) {
            return EditFilter.ends(text, rows, edits, thresholds.maxLength(), work);
        }
        if (threshold > m) {
            return new LongList(work);
        }
        EditFilter.SegmentSweep sweep = (segment, scratch) -> Objects.requireNonNull(new SlicedLcs(
                        text.stripes(segment),
                        rows.lastRows(m, scratch),
                        new SlicedLcs.Toll(toll, gain),
                        (int) threshold,
                        thresholds.maxLength(),
                        scratch)
                .granules(Integer.MAX_VALUE));
        return EditFilter.ends(text, sweep, thresholds.maxLength(), thresholds.maxLength(), work);
    }

    /** Each edit loses at least the cheapest one's share of a perfect score, so a passage has only so many. */
    private static long mostEdits(PassageLimits thresholds, int m) {
        Scoring scoring = thresholds.scoring();
        long cheapest = Math.min(
                scoring.match() - scoring.mismatch(), Math.min(scoring.match() - scoring.gap(), -scoring.gap()));
        return cheapest <= 0 ? Long.MAX_VALUE : Math.max(0, scoring.match() * m - thresholds.minScore()) / cheapest;
    }
}
