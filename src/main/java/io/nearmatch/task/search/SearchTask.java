package io.nearmatch.task.search;

import io.nearmatch.api.answers.SearchAnswers.SearchBatchResponse;
import io.nearmatch.api.answers.SearchAnswers.SearchMatch;
import io.nearmatch.api.answers.SearchAnswers.SearchResponse;
import io.nearmatch.api.answers.SearchAnswers.SearchResult;
import io.nearmatch.core.LongList;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Views;
import io.nearmatch.core.cost.Thousandths;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.rank.Hit;
import io.nearmatch.core.search.run.SearchRun;
import io.nearmatch.core.search.run.Searcher;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.Flat;
import io.nearmatch.json.schema.JsonBody;
import io.nearmatch.task.AnswerParts;
import io.nearmatch.task.Request;
import io.nearmatch.task.RoutingOptions;
import io.nearmatch.task.TaskContext;
import io.nearmatch.task.options.Batch;
import io.nearmatch.task.options.PatternBatch;
import java.util.Iterator;
import java.util.List;

/** The requests of search, and their way to an answer. */
public final class SearchTask {
    private SearchTask() {}

    @JsonBody(footprint = 3, example = """
        {"text": "The lighthouse keeper left the ligthhouse at dawn.", "pattern": "lighthouse", "maxDistance": 2}""")
    public record SearchRequest(
            @Doc("What to look for; not empty.") String pattern,

            @Flat SearchOptions options) implements Request<SearchResponse> {
        @Override
        public String task() {
            return SearchEngine.TASK;
        }

        @Override
        public RoutingOptions routing() {
            return options.routing();
        }

        @Override
        public SearchResponse answer(TaskContext context) {
            Searcher searcher = options.searcher(context);
            Searcher.StrandNeedles query = Refusal.naming("pattern", () -> searcher.prepare(pattern));
            try (SearchRun run =
                    searcher.start(context.choice(context.routers().search(), routing()), List.of(query))) {
                SearchResult result = result(run.results().get(0), options);
                return new SearchResponse(finish(run, context), result);
            }
        }
    }

    @JsonBody(footprint = 4, example = """
        {"text": "TTGACCGATTACAGGCTGTAATCGA", "patterns": ["GATTACA", "GAYCG"], "alphabet": "dna", "bothStrands": true}""")
    public record SearchBatchRequest(
            @Flat PatternBatch batch, @Flat SearchOptions options) implements Request<SearchBatchResponse> {
        @Override
        public String task() {
            return SearchEngine.TASK;
        }

        @Override
        public RoutingOptions routing() {
            return options.routing();
        }

        @Override
        public SearchBatchResponse answer(TaskContext context) {
            Searcher searcher = options.searcher(context);
            Batch items = batch.open(context.work());
            LongList indexes = new LongList(context.work());
            List<Searcher.StrandNeedles> queries = items.eachValid(index -> {
                Searcher.StrandNeedles query = searcher.prepare(batch.pattern(index));
                if (items.skipsInvalid() && !routing().isAuto()) {
                    // The named engine may serve only some of the patterns.
                    context.routers().search().route(routing().algorithm(), searcher.job(query, items.valid()));
                }
                indexes.add(index);
                return query;
            });
            try (SearchRun run = searcher.start(context.choice(context.routers().search(), routing()), queries)) {
                Iterator<Searcher.SpanMatches> found = run.results(
                                (query, refusal) -> refusal.at("patterns[" + indexes.get(query) + "]"))
                        .iterator();
                List<SearchResult> results = items.answer(
                        index -> result(found.next(), options), error -> new SearchResult(List.of(), false, error));
                return new SearchBatchResponse(finish(run, context), results);
            }
        }
    }

    private static SearchResult result(Searcher.SpanMatches result, SearchOptions options) {
        boolean withStrands = options.sequence().hasStrands();
        return new SearchResult(
                Views.map(result.matches(), match -> match(match, withStrands)), result.truncated(), null);
    }

    static SearchMatch match(Searcher.SpanMatch match, boolean withStrand) {
        Hit.Overhang piece = match.overhang();
        String strand = match.minusStrand() ? "-" : "+";
        return new SearchMatch(
                match.span().start(),
                match.span().end(),
                Thousandths.toDecimal(match.distance()),
                match.span().text(),
                AnswerParts.lines(match.span()),
                AnswerParts.record(match.span()),
                withStrand ? strand : null,
                piece == null ? null : piece.from(),
                piece == null ? null : piece.to(),
                match.contextDistance(),
                AnswerParts.alignment(match.alignment()));
    }

    /** Reports the skipped cells, and returns the engine's name. */
    private static String finish(SearchRun run, TaskContext context) {
        context.filled(SearchEngine.TASK, run.algorithm(), run.metricName(), run.stats());
        return run.algorithm();
    }
}
