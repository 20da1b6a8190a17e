package io.nearmatch.core.distance.jaro;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.distance.DistanceJob;
import io.nearmatch.core.text.fold.Folding;

/** A distance engine for {@code jaro-winkler}. */
public interface JaroEngine extends Engine<DistanceJob> {
    @Override
    default boolean supports(DistanceJob job) {
        return job.measure() == Score.JARO_WINKLER;
    }

    /** Not yet rounded. */
    double similarity(int[] text, int[] pattern, Work work);

    /** In ten-thousandths, from the strings as sent. */
    default int distance(String sentText, String sentPattern, Folding folding, Work work) {
        try (Work.Scope scratch = work.scope()) {
            int[] text = Refusal.naming("text", () -> folding.fold(sentText, scratch));
            int[] pattern = Refusal.naming("pattern", () -> folding.fold(sentPattern, scratch));
            work.tick(100);
            return Score.distance(similarity(text, pattern, scratch));
        }
    }
}
