package io.nearmatch.web.search;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.search.Report;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.search.Searcher;
import io.nearmatch.core.text.Genome;
import io.nearmatch.json.CostsJson;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.Catalog;
import io.nearmatch.runtime.Routers;
import io.nearmatch.runtime.Settings;
import io.nearmatch.web.answers.Views;
import io.nearmatch.web.options.Fields;
import io.nearmatch.web.options.SpanRequest;
import io.nearmatch.web.search.SearchApi.SearchBatchRequest;
import io.nearmatch.web.search.SearchApi.SearchBatchResponse;
import io.nearmatch.web.search.SearchApi.SearchFields;
import io.nearmatch.web.search.SearchApi.SearchRequest;
import io.nearmatch.web.search.SearchApi.SearchResponse;
import io.nearmatch.web.search.SearchApi.SearchResult;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "search", description = "Where does a pattern occur, allowing errors?")
class SearchController {
    private enum Alphabet {
        TEXT,
        DNA
    }

    private final Routers routers;
    private final Catalog catalog;
    private final Settings settings;

    SearchController(Routers routers, Catalog catalog, Settings settings) {
        this.routers = routers;
        this.catalog = catalog;
        this.settings = settings;
    }

    @PostMapping("/v1/search")
    @Operation(summary = "The occurrences of a pattern in a text or in DNA")
    SearchResponse search(@RequestBody SearchRequest request, Call call) {
        return call.run(SearchEngine.TASK, request.timeoutMillis(), () -> {
            Searcher searcher = searcher(request, call);
            Searcher.Query query = Refusal.naming("pattern", () -> searcher.prepare(request.pattern()));
            SearchEngine engine = call.using(routers.search().route(request.algorithm(), searcher.job(query, 1)));
            SearchResult result = SearchResult.of(searcher.search(engine, query), bothStrands(request));
            return new SearchResponse(engine.name(), result.matches(), result.truncated());
        });
    }

    @PostMapping("/v1/search/batch")
    @Operation(summary = "The occurrences of many patterns in one text")
    SearchBatchResponse searchBatch(@RequestBody SearchBatchRequest request, Call call) {
        return call.run(SearchEngine.TASK, request.timeoutMillis(), () -> {
            Searcher searcher = searcher(request, call);
            List<Searcher.Query> queries = Fields.eachItem("patterns", request.patterns(), searcher::prepare);
            SearchEngine engine = call.using(routers.search()
                    .routeAll(request.algorithm(), Views.map(queries, query -> searcher.job(query, queries.size()))));
            return new SearchBatchResponse(
                    engine.name(),
                    Fields.eachItem(
                            "patterns",
                            queries,
                            query -> SearchResult.of(searcher.search(engine, query), bothStrands(request))));
        });
    }

    private Searcher searcher(SearchFields request, Call call) {
        String corpus = request.corpus();
        Alphabet implied = corpus != null && catalog.isDna(corpus) ? Alphabet.DNA : Alphabet.TEXT;
        boolean dna = Fields.choice("alphabet", request.alphabet(), implied) == Alphabet.DNA;
        if (bothStrands(request) && !dna) {
            throw Refusal.invalid("bothStrands: only DNA has strands. Add \"alphabet\": \"dna\", or leave it out.");
        }
        Work work = call.work();
        Searcher.Options options = new Searcher.Options(
                dna
                        ? catalog.metric(request.metric()).dnaModel(CostsJson.overrides(request.costs()), work)
                        : request.model(catalog, work),
                request.folding(),
                request.boundOr(Bound.of(0)),
                Fields.choice("report", request.report(), Report.DISJOINT),
                Fields.limit(request.limit(), SpanRequest.DEFAULT_LIMIT, settings),
                bothStrands(request),
                request.wantsAlignment(),
                request.offsetUnit());
        return new Searcher(dna ? bases(request, call) : request.prose(catalog, call), options, work);
    }

    private SearchText.Bases bases(SearchFields request, Call call) {
        return Fields.inlineOrCorpus(
                "text",
                request.text(),
                request.corpus(),
                text -> Refusal.naming("text", () -> new SearchText.Bases(Genome.parse(text, call.work()))),
                corpus -> catalog.bases(corpus, call));
    }

    private static boolean bothStrands(SearchFields request) {
        return Boolean.TRUE.equals(request.bothStrands());
    }
}
