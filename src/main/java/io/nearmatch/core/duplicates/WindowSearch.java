package io.nearmatch.core.duplicates;

import io.nearmatch.core.Leaderboard;
import io.nearmatch.core.Work;
import io.nearmatch.core.duplicates.Criteria.PassageLimits;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.text.Symbols;

/** What luciv and semi-local share: a window as wide as the longest passage slides along, and each picks its best. */
abstract class WindowSearch implements DuplicateEngine {
    /** Slides along {@code [from, to)}. */
    abstract void pick(
            Symbols text, int from, int to, int[] pattern, PassageLimits thresholds, WindowPicks picks, Work work);

    @Override
    public boolean supports(Criteria criteria) {
        return criteria.isSimilarityAlone();
    }

    @Override
    public void check(Criteria criteria) {
        criteria.forWindows(1, 1);
    }

    @Override
    public void find(Haystack text, int[] pattern, Criteria criteria, Leaderboard<Passage> board, Work work) {
        for (int record = 0; record < text.records(); record++) {
            int from = text.recordStart(record);
            int to = text.recordStart(record + 1);
            PassageLimits thresholds = criteria.forWindows(pattern.length, to - from);
            work.tick(500);
            if (thresholds.minLength() <= thresholds.maxLength()) {
                WindowPicks picks = new WindowPicks(board, work);
                pick(text.symbols(), from, to, pattern, thresholds, picks, work);
                picks.finish();
            }
        }
    }
}
