package io.nearmatch.core.mentions;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Work;

public interface MentionEngine extends Engine<MentionJob> {
    String TASK = "mentions";

    /**
     * Adds every entry's candidates to the board.
     *
     * @param patience the nanoseconds that another engine would take; infinite if this one must finish
     * @return false if it gave up, which leaves the board of no use
     */
    boolean find(MentionJob job, double patience, MentionBoard board, Work work);
}
