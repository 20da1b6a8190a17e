package io.nearmatch.task;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Router;
import io.nearmatch.core.clusters.AllPairs;
import io.nearmatch.core.clusters.BagJoin;
import io.nearmatch.core.clusters.ClusterEngine;
import io.nearmatch.core.clusters.ClusterJob;
import io.nearmatch.core.clusters.LookupJoin;
import io.nearmatch.core.clusters.PassJoin;
import io.nearmatch.core.clusters.PrefixFilter;
import io.nearmatch.core.clusters.VectorJoin;
import io.nearmatch.core.distance.DistanceEngine;
import io.nearmatch.core.distance.DistanceJob;
import io.nearmatch.core.distance.jaro.JaroLinear;
import io.nearmatch.core.distance.jaro.JaroWindow;
import io.nearmatch.core.distance.lanes.VectorWeighted;
import io.nearmatch.core.distance.table.DiagonalBand;
import io.nearmatch.core.distance.table.DiagonalTraversal;
import io.nearmatch.core.distance.table.GuidedBand;
import io.nearmatch.core.distance.table.WagnerFischer;
import io.nearmatch.core.distance.unit.UnitEngine;
import io.nearmatch.core.distance.unit.VectorBatch;
import io.nearmatch.core.duplicates.Criteria;
import io.nearmatch.core.duplicates.DuplicateEngine;
import io.nearmatch.core.duplicates.Greedy;
import io.nearmatch.core.duplicates.Luciv;
import io.nearmatch.core.duplicates.SemiLocalWindows;
import io.nearmatch.core.duplicates.Smawk;
import io.nearmatch.core.fit.FitEngine;
import io.nearmatch.core.fit.FitJob;
import io.nearmatch.core.fit.ViterbiTraining;
import io.nearmatch.core.link.DedupeEngine;
import io.nearmatch.core.link.DedupeEngine.DedupeJob;
import io.nearmatch.core.link.LinkEngine;
import io.nearmatch.core.link.LinkEngine.LinkJob;
import io.nearmatch.core.link.dedupe.FellegiSunter;
import io.nearmatch.core.link.pairing.SelfTrained;
import io.nearmatch.core.lookup.LookupEngine;
import io.nearmatch.core.lookup.LookupJob;
import io.nearmatch.core.lookup.scan.GramFilter;
import io.nearmatch.core.lookup.scan.Scan;
import io.nearmatch.core.lookup.score.BagFilter;
import io.nearmatch.core.lookup.score.InvertedIndex;
import io.nearmatch.core.lookup.score.WordIndex;
import io.nearmatch.core.lookup.sliced.SlicedLookup;
import io.nearmatch.core.lookup.trie.TrieLookup;
import io.nearmatch.core.lookup.words.WordPairs;
import io.nearmatch.core.mentions.EntrySearch;
import io.nearmatch.core.mentions.HashedMentions;
import io.nearmatch.core.mentions.MentionEngine;
import io.nearmatch.core.mentions.MentionJob;
import io.nearmatch.core.mentions.PieceMentions;
import io.nearmatch.core.mentions.TrieMentions;
import io.nearmatch.core.partial.SemiGlobal;
import io.nearmatch.core.passages.AdaptiveSeeds;
import io.nearmatch.core.passages.DiagonalScan;
import io.nearmatch.core.passages.PassageEngine;
import io.nearmatch.core.passages.Thresholds;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchJob;
import io.nearmatch.core.search.filter.GramCounting;
import io.nearmatch.core.search.filter.GramSampling;
import io.nearmatch.core.search.filter.VectorEdits;
import io.nearmatch.core.search.filter.VectorPieces;
import io.nearmatch.core.search.filter.VectorProbes;
import io.nearmatch.core.search.filter.index.PatternIndex;
import io.nearmatch.core.search.scan.Kangaroo;
import io.nearmatch.core.search.scan.KangarooIndexed;
import io.nearmatch.core.search.scan.Myers;
import io.nearmatch.core.search.scan.Naive;
import io.nearmatch.core.search.scan.RabinKarp;
import io.nearmatch.core.search.scan.Sellers;
import io.nearmatch.core.semilocal.Combing;
import io.nearmatch.core.semilocal.Scoring;
import io.nearmatch.core.semilocal.SemiLocalEngine;
import io.nearmatch.core.semilocal.SteadyAnt;
import java.util.List;

/** The engines, by task. */
public record Routers(
        Router<DistanceJob, Engine<DistanceJob>> distance,
        Router<SearchJob, SearchEngine> search,
        Router<LookupJob, Engine<LookupJob>> lookup,
        Router<MentionJob, MentionEngine> mentions,
        Router<Criteria, DuplicateEngine> duplicates,
        Router<Thresholds, PassageEngine> passages,
        Router<Scoring, SemiLocalEngine> semiLocal,
        Router<ClusterJob, ClusterEngine> clusters,
        Router<FitJob, FitEngine> fit,
        Router<LinkJob, LinkEngine> link,
        Router<DedupeJob, DedupeEngine> dedupe) {

    /** Every algorithm. Beans, routing, the listing, meters and the shared tests pick up whatever is here. */
    public static Routers builtIn() {
        List<SearchEngine> search = List.of(
                new Naive(),
                new RabinKarp(),
                new Kangaroo(),
                new KangarooIndexed(),
                new Sellers(),
                new Myers(),
                VectorProbes.exact(),
                VectorProbes.hamming(),
                VectorEdits.levenshtein(),
                VectorEdits.weighted(),
                new VectorPieces(),
                new GramSampling(),
                new GramCounting(),
                new PatternIndex());
        List<Engine<LookupJob>> lookup = List.of(
                new Scan(),
                new TrieLookup(),
                new SlicedLookup(),
                new GramFilter(),
                new BagFilter(),
                new InvertedIndex(),
                new WordIndex());
        return new Routers(
                List.of(
                        new WagnerFischer(),
                        DiagonalTraversal.plain(),
                        DiagonalTraversal.skipping(),
                        DiagonalTraversal.skippingChecked(),
                        new DiagonalBand(),
                        new GuidedBand(),
                        UnitEngine.BIT_PARALLEL,
                        UnitEngine.WAVEFRONT,
                        UnitEngine.ADAPTIVE,
                        new VectorBatch(),
                        new VectorWeighted(),
                        new SemiGlobal(),
                        new WordPairs(),
                        new JaroWindow(),
                        new JaroLinear()),
                search,
                lookup,
                List.of(
                        EntrySearch.plain(),
                        EntrySearch.with(search),
                        new HashedMentions(),
                        new TrieMentions(search),
                        new PieceMentions()),
                List.of(new Greedy(), new Smawk(), new Luciv(), new SemiLocalWindows()),
                List.of(new DiagonalScan(), new AdaptiveSeeds()),
                List.of(new Combing(), new SteadyAnt()),
                List.of(
                        new AllPairs(),
                        new PassJoin(),
                        new VectorJoin(),
                        new LookupJoin(lookup),
                        new PrefixFilter(),
                        new BagJoin()),
                List.of(new ViterbiTraining()),
                List.of(new SelfTrained()),
                List.of(new FellegiSunter()));
    }

    public Routers(
            List<Engine<DistanceJob>> distance,
            List<SearchEngine> search,
            List<Engine<LookupJob>> lookup,
            List<MentionEngine> mentions,
            List<DuplicateEngine> duplicates,
            List<PassageEngine> passages,
            List<SemiLocalEngine> semiLocal,
            List<ClusterEngine> clusters,
            List<FitEngine> fit,
            List<LinkEngine> link,
            List<DedupeEngine> dedupe) {
        this(
                new Router<>(DistanceEngine.TASK, distance),
                new Router<>(SearchEngine.TASK, search),
                new Router<>(LookupEngine.TASK, lookup),
                new Router<>(MentionEngine.TASK, mentions),
                new Router<>(DuplicateEngine.TASK, duplicates),
                new Router<>(PassageEngine.TASK, passages),
                new Router<>(SemiLocalEngine.TASK, semiLocal),
                new Router<>(ClusterEngine.TASK, clusters),
                new Router<>(FitEngine.TASK, fit),
                new Router<>(LinkEngine.TASK, link),
                new Router<>(DedupeEngine.TASK, dedupe));
    }

    public List<Engine<?>> engines() {
        return all().stream()
                .<Engine<?>>flatMap(router -> router.engines().stream())
                .toList();
    }

    public List<Router<?, ?>> all() {
        return List.of(
                distance, search, lookup, mentions, duplicates, passages, semiLocal, clusters, fit, link, dedupe);
    }
}
