package io.nearmatch.core.distance;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.text.fold.Folding;

/** A distance engine for a metric that is a score. */
public interface PairScorer extends Engine<DistanceJob> {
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
