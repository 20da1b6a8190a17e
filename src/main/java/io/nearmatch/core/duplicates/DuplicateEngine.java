package io.nearmatch.core.duplicates;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Leaderboard;
import io.nearmatch.core.Work;
import io.nearmatch.core.search.Haystack;

public interface DuplicateEngine extends Engine<Criteria> {
    String TASK = "near-duplicates";

    /** Offers its passages to the board. The pattern is not empty. */
    void find(Haystack text, int[] pattern, Criteria criteria, Leaderboard<Passage> board, Work work);
}
