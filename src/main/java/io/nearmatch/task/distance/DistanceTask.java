package io.nearmatch.task.distance;

import io.nearmatch.api.answers.DistanceAnswers.DistanceBatchResponse;
import io.nearmatch.api.answers.DistanceAnswers.DistanceResponse;
import io.nearmatch.api.answers.DistanceAnswers.DistanceResult;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Measure;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.distance.DistanceEngine;
import io.nearmatch.core.distance.DistanceJob;
import io.nearmatch.core.distance.tokens.TokenKind;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.json.StringRows;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.Flat;
import io.nearmatch.json.schema.JsonBody;
import io.nearmatch.json.schema.Limited;
import io.nearmatch.json.schema.ListLimit;
import io.nearmatch.task.Request;
import io.nearmatch.task.RoutingOptions;
import io.nearmatch.task.TaskContext;
import io.nearmatch.task.options.AlignmentOption;
import io.nearmatch.task.options.Batch;
import io.nearmatch.task.options.FoldingOptions;
import io.nearmatch.task.options.ListBoundOptions;
import io.nearmatch.task.options.MatchOption;
import io.nearmatch.task.options.MetricOptions;
import io.nearmatch.task.options.SkipOption;
import java.util.List;

/** The requests of distance, and their way to an answer. */
public final class DistanceTask {
    private static final int BYTES_PER_RESULT = 96;

    private DistanceTask() {}

    record DistanceOptions(
            @Flat MetricOptions metric,
            @Flat MatchOption match,
            @Flat ListBoundOptions bound,
            @Flat AlignmentOption alignment,
            @Flat UnitOption unit,
            @Flat FoldingOptions folding,
            @Flat RoutingOptions routing) {}

    @JsonBody(footprint = 8, example = """
        {"text": "recieve", "pattern": "receive", "metric": "osa", "maxDistance": 2, "alignment": true}""")
    public record DistanceRequest(
            @Flat Pair pair,
            @Flat DistanceOptions options,
            @Flat TableOption table) implements Request<DistanceResponse> {
        @Override
        public String task() {
            return DistanceEngine.TASK;
        }

        @Override
        public RoutingOptions routing() {
            return options.routing();
        }

        @Override
        public DistanceResponse answer(TaskContext context) {
            int longest = Math.max(pair.text().length(), pair.pattern().length());
            PairPlan plan = plan(options, table, 1, longest, context);
            PairAnswers answers = plan.open(plan.aligns(), context.work());
            PairAnswers.Single single = answers.single(pair.text(), pair.pattern());
            return new DistanceResponse(answers.algorithm(), single.result(), answers.finish(context), single.table());
        }
    }

    @JsonBody(footprint = 8, example = """
        {"pairs": [{"text": "kitten", "pattern": "sitting"}, {"text": "flaw", "pattern": "lawn"}], "maxDistance": 2}""")
    public record DistanceBatchRequest(
            @Doc("Up to 100,000 pairs.") @Limited(ListLimit.BATCH)
            StringRows<Pair> pairs,

            @Flat SkipOption skip,
            @Flat SummaryOption summary,
            @Flat DistanceOptions options)
            implements Request<DistanceBatchResponse> {
        @Override
        public String task() {
            return DistanceEngine.TASK;
        }

        @Override
        public RoutingOptions routing() {
            return options.routing();
        }

        @Override
        public DistanceBatchResponse answer(TaskContext context) {
            context.work().reserve((long) BYTES_PER_RESULT * pairs.size());
            Batch batch = skip.open("pairs", pairs.size(), pairs.faults(), context.work());
            PairPlan plan = plan(
                    options, TableOption.NONE, pairs.size(), pairs.strings().longest(), context);
            if (summary.isWanted(plan.job().measure())) {
                return SummedBatch.answer(plan, pairs.strings(), batch, context);
            }
            PairAnswers answers = plan.open(plan.aligns(), context.work());
            List<DistanceResult> results = answers.all(pairs.strings(), batch);
            return new DistanceBatchResponse(answers.algorithm(), results, answers.finish(context), null);
        }
    }

    record Pair(
            @Doc("The string to edit.") String text,

            @Doc("The string to turn it into.") String pattern) {}

    private static PairPlan plan(
            DistanceOptions asked, TableOption table, int pairs, int longest, TaskContext context) {
        Folding folding = asked.folding().resolve(context.work());
        Measure measure = asked.match().apply(asked.metric().measure(asked.folding(), context));
        if (measure == Score.TRIGRAM) {
            throw Refusal.invalid("metric: trigram weighs its pieces by a list, and a pair has none."
                    + " Use /v1/lookup, or jaro-winkler.");
        }
        Bound bound = asked.bound().resolve(measure);
        boolean align = asked.alignment().isWanted(measure);
        TokenKind unit = asked.unit().resolve(measure);
        DistanceJob job = new DistanceJob(measure, pairs, longest, bound, table.isWanted(measure));
        return new PairPlan(
                context.route(context.routers().distance(), asked.routing(), job), job, folding, unit, align);
    }
}
