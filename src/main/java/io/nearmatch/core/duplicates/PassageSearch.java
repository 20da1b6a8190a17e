package io.nearmatch.core.duplicates;

import io.nearmatch.core.Leaderboard;
import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.duplicates.Criteria.Thresholds;
import io.nearmatch.core.search.EditFilter;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.semilocal.Scoring;
import io.nearmatch.core.simd.ByteTest;
import java.util.List;

/**
 * What greedy and smawk share: cutting the text into regions that no passage crosses, each of which is then searched
 * alone. Memory follows the longest region, not the text.
 */
abstract class PassageSearch implements DuplicateEngine {
    private static final int CHUNK = 1 << 15;
    private static final int ONLY_IF_OVERLAPPING = -1;

    abstract ColumnMaxima columnMaxima(Band band, Work work);

    /** Offers the band's passages in rank order, until the board refuses one. */
    abstract void choose(Band band, ColumnMaxima columns, long minScore, Leaderboard<Passage> board, Work work);

    @Override
    public boolean supports(Criteria criteria) {
        return true;
    }

    @Override
    public void find(Haystack text, int[] pattern, Criteria criteria, Leaderboard<Passage> board, Work work) {
        Thresholds thresholds = withinReach(criteria.forPassages(pattern.length, text.length()), pattern.length);
        if (thresholds.minLength() > thresholds.maxLength()) {
            return;
        }
        LongList endRanges = EditFilter.ends(
                text,
                pattern.length,
                index -> List.of(new ByteTest(pattern[index] & 0xFF, 0xFF)),
                criteria.maySkipText() ? mostEdits(thresholds, pattern.length) : Long.MAX_VALUE,
                thresholds.maxLength(),
                work);
        LongList regions = new LongList(work);
        for (int i = 0; i < endRanges.size(); i++) {
            addRegions(text, pattern, thresholds, endRanges.get(i), regions, work);
        }
        for (int i = 0; i < regions.size(); i++) {
            long mark = work.reserved();
            Band band = new Band(
                    text.symbols(),
                    LongList.major(regions.get(i)),
                    LongList.minor(regions.get(i)),
                    pattern,
                    thresholds,
                    work);
            if (band.length >= band.minLength) {
                ColumnMaxima columns = columnMaxima(band, work);
                long scratch = work.reserved() - mark;
                choose(band, columns, thresholds.minScore(), board, work);
                mark = work.reserved() - scratch;
            }
            work.releaseTo(mark);
        }
    }

    /** Where gaps cost, a passage that is too long cannot reach the score whatever it holds. */
    private static Thresholds withinReach(Thresholds given, int m) {
        Scoring scoring = given.scoring();
        if (scoring.gap() >= 0) {
            return given;
        }
        long longest = m + Math.max(0, scoring.match() * m - given.minScore()) / -scoring.gap();
        return new Thresholds(scoring, given.minScore(), given.minLength(), (int) Math.min(given.maxLength(), longest));
    }

    /** Each edit loses at least the cheapest one's share of a perfect score, so a passage has only so many. */
    private static long mostEdits(Thresholds thresholds, int m) {
        Scoring scoring = thresholds.scoring();
        long cheapest = Math.min(
                scoring.match() - scoring.mismatch(), Math.min(scoring.match() - scoring.gap(), -scoring.gap()));
        return cheapest <= 0 ? Long.MAX_VALUE : Math.max(0, scoring.match() * m - thresholds.minScore()) / cheapest;
    }

    /** A long range is combed in chunks first, to find the ends that reach the score at all. */
    private void addRegions(
            Haystack text, int[] pattern, Thresholds thresholds, long ends, LongList regions, Work work) {
        int reach = thresholds.maxLength();
        int firstEnd = Math.max(thresholds.minLength(), LongList.major(ends));
        int lastEnd = LongList.minor(ends);
        long chunk = Math.max(CHUNK, 8L * reach);
        work.expect((double) (lastEnd - firstEnd) * pattern.length / 8);
        if (lastEnd - firstEnd < chunk) {
            regions.addRange(Math.max(0, firstEnd - reach), lastEnd, ONLY_IF_OVERLAPPING);
            return;
        }
        for (long first = firstEnd; first <= lastEnd; first += chunk) {
            long mark = work.reserved();
            int last = (int) Math.min(lastEnd, first + chunk - 1);
            Band band = new Band(text.symbols(), (int) Math.max(0, first - reach), last, pattern, thresholds, work);
            ColumnMaxima columns = columnMaxima(band, work);
            long scratch = work.reserved() - mark;
            for (int end = (int) first; end <= last; end++) {
                if (columns.scores[end - band.offset] >= thresholds.minScore()) {
                    regions.addRange(Math.max(0, end - reach), end, ONLY_IF_OVERLAPPING);
                }
            }
            work.release(scratch);
        }
    }
}
