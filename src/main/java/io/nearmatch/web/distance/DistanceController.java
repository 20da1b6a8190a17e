package io.nearmatch.web.distance;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Measure;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.distance.DistanceEngine;
import io.nearmatch.core.distance.DistanceJob;
import io.nearmatch.core.distance.jaro.JaroEngine;
import io.nearmatch.core.distance.run.PairMatcher;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.json.StringRows;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.Catalog;
import io.nearmatch.runtime.Routers;
import io.nearmatch.web.distance.DistanceApi.DistanceBatchRequest;
import io.nearmatch.web.distance.DistanceApi.DistanceBatchResponse;
import io.nearmatch.web.distance.DistanceApi.DistanceOptions;
import io.nearmatch.web.distance.DistanceApi.DistanceRequest;
import io.nearmatch.web.distance.DistanceApi.DistanceResponse;
import io.nearmatch.web.distance.DistanceApi.DistanceResult;
import io.nearmatch.web.distance.DistanceApi.Pair;
import io.nearmatch.web.options.Batch;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "distance", description = "How far apart are two strings?")
class DistanceController {
    private static final int BYTES_PER_RESULT = 96;

    private final Routers routers;
    private final Catalog catalog;

    DistanceController(Routers routers, Catalog catalog) {
        this.routers = routers;
        this.catalog = catalog;
    }

    @PostMapping("/v1/distance")
    @Operation(summary = "The distance between two strings, if it is within a bound")
    DistanceResponse distance(@RequestBody DistanceRequest request, Call call) {
        Pair pair = request.pair();
        return call.run(DistanceEngine.TASK, request.options().routing().timeoutMillis(), () -> {
            PairAnswers answers = open(
                    request.options(),
                    request.table(),
                    1,
                    Math.max(pair.text().length(), pair.pattern().length()),
                    call);
            PairAnswers.Single single = answers.single(pair.text(), pair.pattern());
            return new DistanceResponse(
                    answers.algorithm(), single.result(), answers.finish(call.meters()), single.table());
        });
    }

    @PostMapping("/v1/distance/batch")
    @Operation(summary = "The distances of many pairs under one metric")
    DistanceBatchResponse distanceBatch(@RequestBody DistanceBatchRequest request, Call call) {
        StringRows<Pair> pairs = request.pairs();
        call.work().reserve((long) BYTES_PER_RESULT * pairs.size());
        return call.run(DistanceEngine.TASK, request.options().routing().timeoutMillis(), () -> {
            Batch batch = request.skip().open("pairs", pairs.size(), pairs.faults(), call.work());
            PairAnswers answers = open(
                    request.options(),
                    TableOption.NONE,
                    pairs.size(),
                    pairs.strings().longest(),
                    call);
            List<DistanceResult> results = answers.all(pairs.strings(), batch);
            return new DistanceBatchResponse(answers.algorithm(), results, answers.finish(call.meters()));
        });
    }

    private PairAnswers open(DistanceOptions asked, TableOption table, int pairs, int longest, Call call) {
        Folding folding = asked.folding().resolve();
        Measure measure = asked.metric().measure(asked.folding(), catalog, call.work());
        if (measure == Score.TRIGRAM) {
            throw Refusal.invalid("metric: trigram weighs its pieces by a list, and a pair has none."
                    + " Use /v1/lookup, or jaro-winkler.");
        }
        Bound bound = asked.bound().resolve(measure);
        boolean align = asked.alignment().isWanted(measure);
        boolean traced = table.isWanted(measure);
        Engine<DistanceJob> engine = call.using(routers.distance()
                .route(asked.routing().algorithm(), new DistanceJob(measure, pairs, longest, bound, traced)));
        if (engine instanceof DistanceEngine edits && measure instanceof CostModel model) {
            return new PairAnswers.ByEdits(
                    edits, model, new PairMatcher(edits, model, folding, bound, align, call.work()), traced);
        }
        return new PairAnswers.ByJaro((JaroEngine) engine, folding, bound, call.work());
    }
}
