package io.nearmatch.core.duplicates;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Leaderboard;
import io.nearmatch.core.Work;
import io.nearmatch.core.search.Haystack;

public interface DuplicateEngine extends Engine<Criteria> {
    String TASK = "near-duplicates";

    /** Refuses criteria that suit no pattern, so that the fault is not laid on an item of a batch. */
    void check(Criteria criteria);

    /** Offers its passages to the board. The pattern is not empty. */
    void find(Haystack text, int[] pattern, Criteria criteria, Leaderboard<Passage> board, Work work);
}
