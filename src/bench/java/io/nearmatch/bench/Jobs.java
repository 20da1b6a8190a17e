package io.nearmatch.bench;

import io.nearmatch.core.Choice;
import io.nearmatch.core.Engine;
import io.nearmatch.core.Router;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.distance.DistanceEngine;
import io.nearmatch.core.distance.DistanceJob;
import io.nearmatch.core.distance.StringPair;
import io.nearmatch.core.distance.run.PairMatcher;
import io.nearmatch.core.duplicates.Criteria;
import io.nearmatch.core.duplicates.DuplicateEngine;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.LookupCriteria;
import io.nearmatch.core.lookup.LookupEngine;
import io.nearmatch.core.lookup.LookupJob;
import io.nearmatch.core.lookup.run.Lookup;
import io.nearmatch.core.search.Layout;
import io.nearmatch.core.search.Report;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchJob;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.search.run.SearchRun;
import io.nearmatch.core.search.run.Searcher;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.span.SpanStyle;
import io.nearmatch.task.Routers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The calls that the tasks make, for measuring in process. */
final class Jobs {

    private static final Routers ROUTERS = Routers.builtIn();

    static final Router<SearchJob, SearchEngine> SEARCH = router(SearchEngine.class);
    static final Router<DistanceJob, DistanceEngine> DISTANCE = router(DistanceEngine.class);
    static final Router<LookupJob, Engine<LookupJob>> LOOKUP = router(LookupEngine.class);
    static final Router<Criteria, DuplicateEngine> DUPLICATES = router(DuplicateEngine.class);

    private Jobs() {}

    private static <J, E extends Engine<J>> Router<J, E> router(Class<? extends E> type) {
        return new Router<>(
                type.getSimpleName(),
                ROUTERS.engines().stream()
                        .filter(type::isInstance)
                        .<E>map(type::cast)
                        .toList());
    }

    static SearchText.Prose inline(String text) {
        return new SearchText.Prose(Folding.NFC.prepare(Symbols.of(text, Work.unlimited()), Work.unlimited()));
    }

    static SearchText.Prose corpus(String text) {
        SearchText.Prose prose = inline(text);
        prose.haystack().index(Work.unlimited());
        return prose;
    }

    static Searcher searcher(SearchText text, Metric metric, int k, Report report) {
        return new Searcher(
                text,
                new Searcher.SearchRules(
                        metric.model(),
                        Folding.NFC,
                        Bound.of(k * Costs.UNIT),
                        Layout.FREE,
                        report,
                        1000,
                        false,
                        false,
                        SpanStyle.USUAL),
                Work.unlimited());
    }

    static Searcher.SpanMatches search(Searcher searcher, String algorithm, String pattern) {
        Searcher.StrandNeedles query = searcher.prepare(pattern);
        try (SearchRun run = searcher.start(new Choice<>(SEARCH, algorithm, engine -> {}), List.of(query))) {
            return run.results().get(0);
        }
    }

    static Dictionary dictionary(List<String> entries) {
        return new Dictionary(entries, Folding.NFC, Work.unlimited());
    }

    static Lookup lookup(Dictionary dictionary, String algorithm, int patterns, LookupCriteria options) {
        return new Lookup(
                new Choice<>(LOOKUP, algorithm, engine -> {}), dictionary, patterns, options, Work.unlimited());
    }

    static List<List<Lookup.Match>> topFive(
            Dictionary dictionary, String algorithm, Metric metric, Bound bound, List<String> patterns) {
        Lookup lookup = lookup(
                dictionary,
                algorithm,
                patterns.size(),
                new LookupCriteria(metric.model(), Folding.NFC, bound, 5, false));
        return patterns.stream().map(lookup::nearest).toList();
    }

    static PairMatcher matcher(String algorithm, Metric metric, int k, int pairs, int longest) {
        Bound bound = Bound.of(k * Costs.UNIT);
        return new PairMatcher(
                DISTANCE.route(algorithm, new DistanceJob(metric.model(), pairs, longest, bound)),
                metric.model(),
                Folding.NFC,
                bound,
                false,
                Work.unlimited());
    }

    /** In thousandths, or −1000 over the bound, as the peers have it. */
    static long distance(PairMatcher matcher, StringPair pair) {
        return distance(matcher.match(pair.text(), pair.pattern()));
    }

    static long distance(PairMatcher.@Nullable Match match) {
        return match == null ? -Costs.UNIT : match.distance();
    }
}
