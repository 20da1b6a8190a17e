package io.nearmatch.core.lookup;

import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Measure;
import io.nearmatch.core.text.fold.Folding;

/** What a request asks of each of its patterns. */
public record LookupCriteria(Measure measure, Folding folding, Bound bound, Ranking ranking, int limit, boolean align) {
    public LookupCriteria(Measure measure, Folding folding, Bound bound, int limit, boolean align) {
        this(measure, folding, bound, Ranking.BY_DISTANCE, limit, align);
    }
}
