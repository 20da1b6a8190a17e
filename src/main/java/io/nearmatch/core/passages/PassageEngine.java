package io.nearmatch.core.passages;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Work;

/** Finds the runs of equal words that passages are built from. */
public interface PassageEngine extends Engine<Thresholds> {
    String TASK = "passages";

    /**
     * Adds runs that cannot be lengthened. Any {@code minWords} words in a row that have a copy which they
     * {@linkplain ComparedWords#mayPair may pair} with must lie in one of them, on either side.
     */
    void addRuns(ComparedWords words, Thresholds thresholds, Runs runs, Work work);

    @Override
    default boolean supports(Thresholds thresholds) {
        return true;
    }
}
