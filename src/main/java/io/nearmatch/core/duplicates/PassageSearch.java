package io.nearmatch.core.duplicates;

import io.nearmatch.core.Leaderboard;
import io.nearmatch.core.LongList;
import io.nearmatch.core.Parallel;
import io.nearmatch.core.Work;
import io.nearmatch.core.duplicates.Criteria.PassageLimits;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Ranges;
import io.nearmatch.core.semilocal.Scoring;
import java.util.List;

/**
 * What greedy and smawk share: cutting the text into regions that no passage crosses, each of which is then searched
 * alone. Memory follows the longest region, not the text.
 */
abstract class PassageSearch implements DuplicateEngine {
    private static final int CHUNK = 1 << 15;
    private static final int ONLY_IF_OVERLAPPING = -1;

    abstract ColumnMaxima columnMaxima(Band band, Work work);

    /** Offers the band's passages in rank order, until the board refuses one. The work is the band's scope. */
    abstract void choose(Band band, ColumnMaxima columns, long minScore, Leaderboard<Passage> board, Work work);

    @Override
    public boolean supports(Criteria criteria) {
        return true;
    }

    @Override
    public void check(Criteria criteria) {
        criteria.forPassages(1, 1);
    }

    @Override
    public void find(Haystack text, int[] pattern, Criteria criteria, Leaderboard<Passage> board, Work work) {
        PassageLimits thresholds = withinReach(criteria.forPassages(pattern.length, text.length()), pattern.length);
        if (thresholds.minLength() > thresholds.maxLength()) {
            return;
        }
        LongList endRanges = criteria.maySkipText()
                ? PassageFilter.ends(text, pattern, thresholds, work)
                : Ranges.all(text.length(), work);
        LongList regions = new LongList(work);
        Haystack.Scanner collector = (from, firstEnd, to) ->
                addRegions(text, pattern, thresholds, from, LongList.pack(firstEnd, to), regions, work);
        for (int i = 0; i < endRanges.size(); i++) {
            text.scanEnds(endRanges.get(i), thresholds.maxLength(), collector, work);
        }
        for (int i = 0; i < regions.size(); i++) {
            int from = LongList.major(regions.get(i));
            int to = LongList.minor(regions.get(i));
            if (to - from >= thresholds.minLength()) {
                try (Work.Scope scratch = work.scope()) {
                    Band band = new Band(text.symbols(), from, to, pattern, thresholds, scratch);
                    choose(band, columnMaxima(band, scratch), thresholds.minScore(), board, scratch);
                }
            }
        }
    }

    /** Where gaps cost, a passage that is too long cannot reach the score whatever it holds. */
    private static PassageLimits withinReach(PassageLimits given, int m) {
        Scoring scoring = given.scoring();
        if (scoring.gap() >= 0) {
            return given;
        }
        long longest = m + Math.max(0, scoring.match() * m - given.minScore()) / -scoring.gap();
        return new PassageLimits(
                scoring, given.minScore(), given.minLength(), (int) Math.min(given.maxLength(), longest));
    }

    /** A long range is combed in chunks first, to find the ends that reach the score. None starts before {@code from}. */
    private void addRegions(
            Haystack text, int[] pattern, PassageLimits thresholds, int from, long ends, LongList regions, Work work) {
        int reach = thresholds.maxLength();
        int lastEnd = LongList.minor(ends);
        if (lastEnd - from < thresholds.minLength()) {
            return;
        }
        int firstEnd = Math.max(from + thresholds.minLength(), LongList.major(ends));
        long chunk = Math.max(CHUNK, 8L * reach);
        work.expect((double) (lastEnd - firstEnd) * pattern.length / 8);
        if (lastEnd - firstEnd < chunk) {
            regions.addRange(Math.max(from, firstEnd - reach), lastEnd, ONLY_IF_OVERLAPPING);
            return;
        }
        try (Work.Scope scratch = work.scope()) {
            List<LongList> byChunk = Parallel.map((int) ((lastEnd - firstEnd) / chunk + 1), scratch, (own, part) -> {
                long first = firstEnd + part * chunk;
                int last = (int) Math.min(lastEnd, first + chunk - 1);
                return regionsEndingIn(LongList.pack((int) first, last), text, pattern, thresholds, from, own);
            });
            for (LongList found : byChunk) {
                for (int i = 0; i < found.size(); i++) {
                    regions.addRange(LongList.major(found.get(i)), LongList.minor(found.get(i)), ONLY_IF_OVERLAPPING);
                }
            }
        }
    }

    private LongList regionsEndingIn(
            long ends, Haystack text, int[] pattern, PassageLimits thresholds, int from, Work work) {
        int reach = thresholds.maxLength();
        LongList regions = new LongList(work);
        try (Work.Scope scratch = work.scope()) {
            int start = Math.max(from, LongList.major(ends) - reach);
            Band band = new Band(text.symbols(), start, LongList.minor(ends), pattern, thresholds, scratch);
            ColumnMaxima columns = columnMaxima(band, scratch);
            for (int end = LongList.major(ends); end <= LongList.minor(ends); end++) {
                if (columns.scores[end - band.offset] >= thresholds.minScore()) {
                    regions.addRange(Math.max(from, end - reach), end, ONLY_IF_OVERLAPPING);
                }
            }
        }
        return regions;
    }
}
