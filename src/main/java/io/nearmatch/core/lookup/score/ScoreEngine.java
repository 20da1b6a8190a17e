package io.nearmatch.core.lookup.score;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Work;
import io.nearmatch.core.lookup.LookupJob;
import io.nearmatch.core.lookup.Shortlist;

/** A lookup engine for the metrics that are scores. */
public interface ScoreEngine extends Engine<LookupJob> {
    interface Finder {
        /** Offers every entry that may be listed, once. */
        void find(int[] pattern, Shortlist shortlist, Work scratch);
    }

    /** The working state for one job's patterns. */
    Finder open(ScoreIndex index, Work work);
}
