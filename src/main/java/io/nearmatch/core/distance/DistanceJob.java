package io.nearmatch.core.distance;

import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import java.util.List;

/** What decides between distance engines. {@code longest} is the length of the longest string as sent. */
public record DistanceJob(CostModel model, int pairs, int longest, Bound bound) {
    public static DistanceJob of(CostModel model, List<StringPair> pairs, Bound bound) {
        int longest = 0;
        for (StringPair pair : pairs) {
            longest = Math.max(
                    longest, Math.max(pair.text().length(), pair.pattern().length()));
        }
        return new DistanceJob(model, pairs.size(), longest, bound);
    }

    /** One pair of any length, with no bound. */
    public static DistanceJob any(CostModel model) {
        return new DistanceJob(model, 1, Integer.MAX_VALUE, Bound.NONE);
    }
}
