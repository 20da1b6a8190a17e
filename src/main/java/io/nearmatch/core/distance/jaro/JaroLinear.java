package io.nearmatch.core.distance.jaro;

import io.nearmatch.core.Work;
import io.nearmatch.core.distance.DistanceJob;
import io.nearmatch.core.distance.DistanceTimings;
import io.nearmatch.core.text.Symbols;

/** {@link JaroWinkler} on single pairs. */
public final class JaroLinear implements JaroEngine {

    @Override
    public String name() {
        return "jaro-linear";
    }

    @Override
    public String description() {
        return "Indexes the pattern's characters, and pairs them with the text's in one pass. Serves jaro-winkler.";
    }

    @Override
    public double estimate(DistanceJob job) {
        return DistanceTimings.JARO_LINEAR_PAIR + DistanceTimings.JARO_LINEAR_SYMBOL * job.longest();
    }

    @Override
    public double similarity(int[] text, int[] pattern, Work work) {
        return new JaroWinkler(pattern, work).similarity(Symbols.of(text, text.length, work), 0, text.length);
    }
}
