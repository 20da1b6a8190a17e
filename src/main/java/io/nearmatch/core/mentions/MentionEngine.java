package io.nearmatch.core.mentions;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Work;

public interface MentionEngine extends Engine<MentionJob> {
    String TASK = "mentions";

    /**
     * Adds every entry's candidates to the board, or at least those that start at or after {@code from}.
     *
     * @param patience the nanoseconds that another engine would take; infinite if this one must finish
     * @return the text's length, or else the position from which another engine has to go on
     */
    int find(MentionJob job, int from, double patience, MentionBoard board, Work work);
}
