package io.nearmatch.task.lookup;

import io.nearmatch.api.answers.LookupAnswers.LookupBatchResponse;
import io.nearmatch.api.answers.LookupAnswers.LookupMatch;
import io.nearmatch.api.answers.LookupAnswers.LookupResponse;
import io.nearmatch.api.answers.LookupAnswers.LookupResult;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Views;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Measure;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.LookupCriteria;
import io.nearmatch.core.lookup.LookupEngine;
import io.nearmatch.core.lookup.run.Lookup;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.Flat;
import io.nearmatch.json.schema.JsonBody;
import io.nearmatch.task.AnswerParts;
import io.nearmatch.task.Indexed;
import io.nearmatch.task.Request;
import io.nearmatch.task.RoutingOptions;
import io.nearmatch.task.TaskContext;
import io.nearmatch.task.options.AlignmentOption;
import io.nearmatch.task.options.Batch;
import io.nearmatch.task.options.CandidateOptions;
import io.nearmatch.task.options.ColumnOptions.RowCells;
import io.nearmatch.task.options.Fields;
import io.nearmatch.task.options.FoldingOptions;
import io.nearmatch.task.options.ListBoundOptions;
import io.nearmatch.task.options.MatchOption;
import io.nearmatch.task.options.MetricOptions;
import io.nearmatch.task.options.PatternBatch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The requests of lookup, and their way to an answer. */
public final class LookupTask {
    private static final int DEFAULT_LIMIT = 10;

    private LookupTask() {}

    record LookupOptions(
            @Flat CandidateOptions entries,

            @Doc("How many entries to list. 10 by default, and at most 100,000.") @Nullable
            Integer limit,

            @Flat MetricOptions metric,
            @Flat MatchOption match,
            @Flat ListBoundOptions bound,
            @Flat RankingOptions ranking,
            @Flat AlignmentOption alignment,
            @Flat FoldingOptions folding,
            @Flat RoutingOptions routing) {}

    @JsonBody(footprint = 10, example = """
        {"pattern": "adress", "candidates": ["actress", "address", "dress", "redress"], "metric": "typo", "limit": 2}""")
    public record LookupRequest(
            @Doc("The string to find the nearest entries to.")
            String pattern,

            @Flat LookupOptions options) implements Request<LookupResponse> {
        @Override
        public String task() {
            return LookupEngine.TASK;
        }

        @Override
        public RoutingOptions routing() {
            return options.routing();
        }

        @Override
        public LookupResponse answer(TaskContext context) {
            RowCells cells = options.entries().cells(context);
            Lookup lookup = open(options, 1, context);
            LookupResult result =
                    Refusal.naming("pattern", () -> result(lookup.nearest(pattern), lookup.measure(), cells));
            return new LookupResponse(finish(lookup, context), result);
        }
    }

    @JsonBody(footprint = 10, example = """
        {"patterns": ["sao paolo", "ZURICH"], "candidates": ["São Paulo", "Zürich"], "ignore": ["case", "accents"], "maxDistance": 2}""")
    public record LookupBatchRequest(
            @Flat PatternBatch batch, @Flat LookupOptions options) implements Request<LookupBatchResponse> {
        @Override
        public String task() {
            return LookupEngine.TASK;
        }

        @Override
        public RoutingOptions routing() {
            return options.routing();
        }

        @Override
        public LookupBatchResponse answer(TaskContext context) {
            Batch items = batch.open(context.work());
            RowCells cells = options.entries().cells(context);
            Lookup lookup = open(options, items.valid(), context);
            List<List<Lookup.Match>> found = lookup.nearestAll(batch.patterns().values(), items);
            List<LookupResult> results = items.answer(
                    index -> result(found.get(index), lookup.measure(), cells),
                    error -> new LookupResult(List.of(), error));
            return new LookupBatchResponse(finish(lookup, context), results);
        }
    }

    private static Lookup open(LookupOptions asked, int patterns, TaskContext context) {
        Folding folding = asked.folding().resolve(context.work());
        Measure measure = asked.match().apply(asked.metric().measure(asked.folding(), context));
        LookupCriteria criteria = new LookupCriteria(
                measure,
                folding,
                asked.bound().resolve(measure),
                asked.ranking().resolve(),
                Fields.limit(asked.limit(), DEFAULT_LIMIT, context),
                asked.alignment().isWanted(measure));
        long[] counts = asked.ranking().countsOf(asked.entries(), context.work());
        Indexed<Dictionary> list = asked.entries().dictionary(counts, folding, context);
        return new Lookup(
                context.choice(context.routers().lookup(), asked.routing()),
                list.value(),
                CandidateOptions.scoreIndexes(list),
                patterns,
                criteria,
                context.work());
    }

    private static LookupResult result(List<Lookup.Match> matches, Measure measure, RowCells cells) {
        return new LookupResult(Views.map(matches, match -> match(match, measure, cells)), null);
    }

    private static LookupMatch match(Lookup.Match match, Measure measure, RowCells cells) {
        return new LookupMatch(
                match.index(),
                match.text(),
                measure.decimal(match.distance()),
                match.similarity(),
                match.count(),
                match.id(),
                cells.of(match.index()),
                AnswerParts.alignment(match.alignment()));
    }

    /** Reports the skipped cells, and returns the engine's name. */
    private static String finish(Lookup lookup, TaskContext context) {
        if (lookup.measure() instanceof CostModel model) {
            context.filled(LookupEngine.TASK, lookup.algorithm(), model.metricName(), lookup.stats());
        }
        return lookup.algorithm();
    }
}
