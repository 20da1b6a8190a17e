package io.nearmatch.runtime;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Router;
import io.nearmatch.core.clusters.ClusterEngine;
import io.nearmatch.core.clusters.ClusterJob;
import io.nearmatch.core.distance.DistanceJob;
import io.nearmatch.core.duplicates.Criteria;
import io.nearmatch.core.duplicates.DuplicateEngine;
import io.nearmatch.core.fit.FitEngine;
import io.nearmatch.core.fit.FitJob;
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
        Router<DistanceJob, Engine<DistanceJob>> distance,
        Router<SearchJob, SearchEngine> search,
        Router<LookupJob, Engine<LookupJob>> lookup,
        Router<MentionJob, MentionEngine> mentions,
        Router<Criteria, DuplicateEngine> duplicates,
        Router<Scoring, SemiLocalEngine> semiLocal,
        Router<ClusterJob, ClusterEngine> clusters,
        Router<FitJob, FitEngine> fit) {

    public List<Router<?, ?>> all() {
        return List.of(distance, search, lookup, mentions, duplicates, semiLocal, clusters, fit);
    }
}
