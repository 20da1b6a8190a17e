package io.nearmatch.task.fit;

import io.nearmatch.api.answers.FitAnswers.FitResponse;
import io.nearmatch.core.Views;
import io.nearmatch.core.distance.StringPair;
import io.nearmatch.core.fit.FitEngine;
import io.nearmatch.core.fit.FitJob;
import io.nearmatch.json.CostsJson;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.Flat;
import io.nearmatch.json.schema.JsonBody;
import io.nearmatch.json.schema.Limited;
import io.nearmatch.json.schema.ListLimit;
import io.nearmatch.task.Request;
import io.nearmatch.task.RoutingOptions;
import io.nearmatch.task.TaskContext;
import io.nearmatch.task.options.FoldingOptions;
import java.util.List;

/** The request to fit costs, and its way to an answer. */
public final class FitTask {
    private FitTask() {}

    @JsonBody(footprint = 8, example = """
        {"pairs": [{"text": "BOLT", "pattern": "B0LT"}, {"text": "DOOR", "pattern": "D00R"}, {"text": "HOOK", "pattern": "H0OK."}]}""")
    public record FitRequest(
            @Doc("Up to 100,000 real errors. A few hundred are enough.") @Limited(ListLimit.BATCH)
            List<ErrorPair> pairs,

            @Flat FoldingOptions folding,
            @Flat RoutingOptions routing)
            implements Request<FitResponse> {
        @Override
        public String task() {
            return FitEngine.TASK;
        }

        @Override
        public FitResponse answer(TaskContext context) {
            FitJob job = new FitJob(
                    Views.map(pairs, pair -> new StringPair(pair.text(), pair.pattern())),
                    folding.inOrder("an error has its place in the string", context.work()));
            FitEngine engine = context.route(context.routers().fit(), routing, job);
            return new FitResponse(FitEngine.BASE.name(), CostsJson.of(engine.fit(job, context.work())));
        }
    }

    record ErrorPair(
            @Doc("What was meant.") String text,

            @Doc("What was typed or read.") String pattern) {}
}
