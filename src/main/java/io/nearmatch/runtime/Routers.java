package io.nearmatch.runtime;

import io.nearmatch.core.Router;
import io.nearmatch.core.distance.DistanceEngine;
import io.nearmatch.core.distance.DistanceJob;
import io.nearmatch.core.duplicates.Criteria;
import io.nearmatch.core.duplicates.DuplicateEngine;
import io.nearmatch.core.lookup.LookupEngine;
import io.nearmatch.core.lookup.LookupJob;
import io.nearmatch.core.mentions.MentionEngine;
import io.nearmatch.core.mentions.MentionJob;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchJob;
import io.nearmatch.core.semilocal.Scoring;
import io.nearmatch.core.semilocal.SemiLocalEngine;
import java.util.List;

/** The engine beans, by task. */
public record Routers(
        Router<DistanceJob, DistanceEngine> distance,
        Router<SearchJob, SearchEngine> search,
        Router<LookupJob, LookupEngine> lookup,
        Router<MentionJob, MentionEngine> mentions,
        Router<Criteria, DuplicateEngine> duplicates,
        Router<Scoring, SemiLocalEngine> semiLocal) {

    public List<Router<?, ?>> all() {
        return List.of(distance, search, lookup, mentions, duplicates, semiLocal);
    }
}
