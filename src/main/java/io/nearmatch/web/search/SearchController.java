package io.nearmatch.web.search;

import io.nearmatch.core.Choice;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.search.Layout;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.search.run.SearchRun;
import io.nearmatch.core.search.run.Searcher;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.sequence.Residues;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.Catalog;
import io.nearmatch.runtime.Routers;
import io.nearmatch.runtime.Settings;
import io.nearmatch.web.options.Batch;
import io.nearmatch.web.search.SearchApi.SearchBatchRequest;
import io.nearmatch.web.search.SearchApi.SearchBatchResponse;
import io.nearmatch.web.search.SearchApi.SearchOptions;
import io.nearmatch.web.search.SearchApi.SearchRequest;
import io.nearmatch.web.search.SearchApi.SearchResponse;
import io.nearmatch.web.search.SearchApi.SearchResult;
import io.nearmatch.web.search.SearchApi.SequenceOptions;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "search", description = "Where does a pattern occur, allowing errors?")
class SearchController {
    private final Routers routers;
    private final Catalog catalog;
    private final Settings settings;

    SearchController(Routers routers, Catalog catalog, Settings settings) {
        this.routers = routers;
        this.catalog = catalog;
        this.settings = settings;
    }

    @PostMapping("/v1/search")
    @Operation(summary = "The occurrences of a pattern in a text, in DNA or in proteins")
    SearchResponse search(@RequestBody SearchRequest request, Call call) {
        SearchOptions asked = request.options();
        return call.run(SearchEngine.TASK, asked.routing().timeoutMillis(), () -> {
            Searcher searcher = searcher(asked, call);
            Searcher.Query query = Refusal.naming("pattern", () -> searcher.prepare(request.pattern()));
            try (SearchRun run = start(searcher, List.of(query), asked, call)) {
                SearchResult result =
                        SearchResult.of(run.next(), asked.sequence().hasStrands());
                return new SearchResponse(finish(run, call), result);
            }
        });
    }

    @PostMapping("/v1/search/batch")
    @Operation(summary = "The occurrences of many patterns in one text")
    SearchBatchResponse searchBatch(@RequestBody SearchBatchRequest request, Call call) {
        SearchOptions asked = request.options();
        return call.run(SearchEngine.TASK, asked.routing().timeoutMillis(), () -> {
            Searcher searcher = searcher(asked, call);
            Batch batch = request.batch().open(call.work());
            List<Searcher.Query> queries = batch.eachValid(index -> {
                Searcher.Query query = searcher.prepare(request.batch().pattern(index));
                if (batch.skipsInvalid() && !asked.routing().isAuto()) {
                    // The named engine may serve only some of the patterns.
                    routers.search().route(asked.routing().algorithm(), searcher.job(query, batch.valid()));
                }
                return query;
            });
            try (SearchRun run = start(searcher, queries, asked, call)) {
                List<SearchResult> results = batch.answer(
                        index -> SearchResult.of(run.next(), asked.sequence().hasStrands()), SearchResult::failed);
                return new SearchBatchResponse(finish(run, call), results);
            }
        });
    }

    private SearchRun start(Searcher searcher, List<Searcher.Query> queries, SearchOptions asked, Call call) {
        return searcher.start(new Choice<>(routers.search(), asked.routing().algorithm(), call::using), queries);
    }

    /** Reports the skipped cells, and returns the engine's name. */
    private static String finish(SearchRun run, Call call) {
        call.meters().filled(SearchEngine.TASK, run.algorithm(), run.metricName(), run.stats());
        return run.algorithm();
    }

    private Searcher searcher(SearchOptions asked, Call call) {
        Residues residues = asked.sequence().residues(asked.spans().residuesOfCorpus(catalog));
        Work work = call.work();
        CostModel model = residues != null
                ? asked.metric().sequenceModel(residues, catalog, work)
                : asked.metric().model(asked.folding(), catalog, work);
        Folding folding = asked.folding().forSpans();
        Layout layout = asked.layout().resolve();
        Searcher.Options options = new Searcher.Options(
                model,
                folding,
                asked.bound().orElse(Bound.of(0)),
                layout,
                asked.reportKind(),
                asked.spans().mostMatches(settings),
                asked.sequence().hasStrands(),
                asked.alignment().isWanted(),
                asked.spans().style(layout.boundary()));
        if (residues != null) {
            SequenceOptions.refuseProseOptions(options);
        }
        SearchText text = residues != null
                ? asked.spans().records(residues, catalog, call)
                : asked.spans().prose(folding, catalog, call);
        return new Searcher(text, options, work);
    }
}
