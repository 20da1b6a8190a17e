package io.nearmatch.runtime;

import io.nearmatch.core.clusters.AllPairs;
import io.nearmatch.core.clusters.BagJoin;
import io.nearmatch.core.clusters.ClusterEngine;
import io.nearmatch.core.clusters.LookupJoin;
import io.nearmatch.core.clusters.PassJoin;
import io.nearmatch.core.clusters.PrefixFilter;
import io.nearmatch.core.distance.DistanceEngine;
import io.nearmatch.core.distance.jaro.JaroEngine;
import io.nearmatch.core.distance.jaro.JaroLinear;
import io.nearmatch.core.distance.jaro.JaroWindow;
import io.nearmatch.core.distance.table.DiagonalBand;
import io.nearmatch.core.distance.table.DiagonalTraversal;
import io.nearmatch.core.distance.table.GuidedBand;
import io.nearmatch.core.distance.table.WagnerFischer;
import io.nearmatch.core.distance.unit.Adaptive;
import io.nearmatch.core.distance.unit.BitParallel;
import io.nearmatch.core.distance.unit.VectorBatch;
import io.nearmatch.core.distance.unit.Wavefront;
import io.nearmatch.core.duplicates.DuplicateEngine;
import io.nearmatch.core.duplicates.Greedy;
import io.nearmatch.core.duplicates.Luciv;
import io.nearmatch.core.duplicates.SemiLocalWindows;
import io.nearmatch.core.duplicates.Smawk;
import io.nearmatch.core.fit.FitEngine;
import io.nearmatch.core.fit.ViterbiTraining;
import io.nearmatch.core.lookup.LookupEngine;
import io.nearmatch.core.lookup.scan.Scan;
import io.nearmatch.core.lookup.score.BagFilter;
import io.nearmatch.core.lookup.score.InvertedIndex;
import io.nearmatch.core.lookup.score.ScoreEngine;
import io.nearmatch.core.lookup.sliced.SlicedLookup;
import io.nearmatch.core.lookup.trie.TrieLookup;
import io.nearmatch.core.mentions.EntrySearch;
import io.nearmatch.core.mentions.HashedMentions;
import io.nearmatch.core.mentions.MentionEngine;
import io.nearmatch.core.mentions.TrieMentions;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.filter.GramSampling;
import io.nearmatch.core.search.filter.VectorEdits;
import io.nearmatch.core.search.filter.VectorProbes;
import io.nearmatch.core.search.filter.index.PatternIndex;
import io.nearmatch.core.search.scan.Kangaroo;
import io.nearmatch.core.search.scan.KangarooIndexed;
import io.nearmatch.core.search.scan.Myers;
import io.nearmatch.core.search.scan.Naive;
import io.nearmatch.core.search.scan.RabinKarp;
import io.nearmatch.core.search.scan.Sellers;
import io.nearmatch.core.semilocal.Combing;
import io.nearmatch.core.semilocal.SemiLocalEngine;
import io.nearmatch.core.semilocal.SteadyAnt;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** One bean for each algorithm. Routing, the listing, meters and the shared tests pick up whatever is here. */
@Configuration(proxyBeanMethods = false)
public class EngineBeans {
    @Bean
    DistanceEngine wagnerFischer() {
        return new WagnerFischer();
    }

    @Bean
    DistanceEngine diagonal() {
        return DiagonalTraversal.plain();
    }

    @Bean
    DistanceEngine diagonalSkipping() {
        return DiagonalTraversal.skipping();
    }

    @Bean
    DistanceEngine diagonalSkippingChecked() {
        return DiagonalTraversal.skippingChecked();
    }

    @Bean
    DistanceEngine diagonalBand() {
        return new DiagonalBand();
    }

    @Bean
    DistanceEngine guidedBand() {
        return new GuidedBand();
    }

    @Bean
    DistanceEngine bitParallel() {
        return new BitParallel();
    }

    @Bean
    DistanceEngine wavefront() {
        return new Wavefront();
    }

    @Bean
    DistanceEngine adaptive() {
        return new Adaptive();
    }

    @Bean
    DistanceEngine vectorBatch() {
        return new VectorBatch();
    }

    @Bean
    JaroEngine jaroWindow() {
        return new JaroWindow();
    }

    @Bean
    JaroEngine jaroLinear() {
        return new JaroLinear();
    }

    @Bean
    SearchEngine naive() {
        return new Naive();
    }

    @Bean
    SearchEngine rabinKarp() {
        return new RabinKarp();
    }

    @Bean
    SearchEngine kangaroo() {
        return new Kangaroo();
    }

    @Bean
    SearchEngine kangarooIndexed() {
        return new KangarooIndexed();
    }

    @Bean
    SearchEngine sellers() {
        return new Sellers();
    }

    @Bean
    SearchEngine myers() {
        return new Myers();
    }

    @Bean
    SearchEngine vectorExact() {
        return VectorProbes.exact();
    }

    @Bean
    SearchEngine vectorHamming() {
        return VectorProbes.hamming();
    }

    @Bean
    SearchEngine vectorLevenshtein() {
        return VectorEdits.levenshtein();
    }

    @Bean
    SearchEngine vectorWeighted() {
        return VectorEdits.weighted();
    }

    @Bean
    SearchEngine gramSampling() {
        return new GramSampling();
    }

    @Bean
    SearchEngine patternIndex() {
        return new PatternIndex();
    }

    @Bean
    LookupEngine scan() {
        return new Scan();
    }

    @Bean
    LookupEngine trie() {
        return new TrieLookup();
    }

    @Bean
    LookupEngine vectorScan() {
        return new SlicedLookup();
    }

    @Bean
    ScoreEngine bagFilter() {
        return new BagFilter();
    }

    @Bean
    ScoreEngine invertedIndex() {
        return new InvertedIndex();
    }

    @Bean
    ClusterEngine allPairs() {
        return new AllPairs();
    }

    @Bean
    ClusterEngine passJoin() {
        return new PassJoin();
    }

    @Bean
    ClusterEngine lookupJoin(List<LookupEngine> lookupEngines) {
        return new LookupJoin(lookupEngines);
    }

    @Bean
    ClusterEngine prefixFilter() {
        return new PrefixFilter();
    }

    @Bean
    ClusterEngine bagJoin() {
        return new BagJoin();
    }

    @Bean
    FitEngine viterbiTraining() {
        return new ViterbiTraining();
    }

    @Bean
    MentionEngine plainMentions() {
        return EntrySearch.plain();
    }

    @Bean
    MentionEngine searchedMentions(List<SearchEngine> searchEngines) {
        return EntrySearch.with(searchEngines);
    }

    @Bean
    MentionEngine hashedMentions() {
        return new HashedMentions();
    }

    @Bean
    MentionEngine trieMentions(List<SearchEngine> searchEngines) {
        return new TrieMentions(searchEngines);
    }

    @Bean
    SemiLocalEngine combing() {
        return new Combing();
    }

    @Bean
    SemiLocalEngine steadyAnt() {
        return new SteadyAnt();
    }

    @Bean
    DuplicateEngine greedy() {
        return new Greedy();
    }

    @Bean
    DuplicateEngine smawk() {
        return new Smawk();
    }

    @Bean
    DuplicateEngine luciv() {
        return new Luciv();
    }

    @Bean
    DuplicateEngine semiLocal() {
        return new SemiLocalWindows();
    }
}
