package io.nearmatch.web.distance;

import io.nearmatch.core.Views;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.DistanceEngine;
import io.nearmatch.core.distance.DistanceJob;
import io.nearmatch.core.distance.PairMatcher;
import io.nearmatch.core.text.Folding;
import io.nearmatch.core.text.PackedStrings;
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
import io.nearmatch.web.distance.DistanceApi.Stats;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "distance", description = "How far apart are two strings?")
class DistanceController {
    private static final int BYTES_PER_RESULT = 96;

    private record Answer<T>(
            String algorithm, T results, @Nullable Stats stats) {}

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
        Answer<DistanceResult> answer = answer(
                request.options(),
                1,
                Math.max(pair.text().length(), pair.pattern().length()),
                call,
                matcher -> DistanceResult.of(matcher.match(pair.text(), pair.pattern())));
        return new DistanceResponse(answer.algorithm(), answer.results(), answer.stats());
    }

    @PostMapping("/v1/distance/batch")
    @Operation(summary = "The distances of many pairs under one metric")
    DistanceBatchResponse distanceBatch(@RequestBody DistanceBatchRequest request, Call call) {
        call.work().reserve((long) BYTES_PER_RESULT * request.pairs().size());
        PackedStrings pairs = request.pairs().strings();
        Answer<List<DistanceResult>> answer =
                answer(request.options(), request.pairs().size(), pairs.longest(), call, matcher -> {
                    PairMatcher.@Nullable Match[] matches = matcher.matchAll(pairs);
                    return Views.of(matches.length, index -> DistanceResult.of(matches[index]));
                });
        return new DistanceBatchResponse(answer.algorithm(), answer.results(), answer.stats());
    }

    private <T> Answer<T> answer(
            DistanceOptions options, int pairs, int longest, Call call, Function<PairMatcher, T> job) {
        Bound bound = options.bound().orElse(Bound.NONE);
        Folding folding = options.folding().resolve();
        return call.run(DistanceEngine.TASK, options.routing().timeoutMillis(), () -> {
            CostModel model = options.metric().model(options.folding(), catalog, call.work());
            DistanceEngine engine = call.using(routers.distance()
                    .route(options.routing().algorithm(), new DistanceJob(model, pairs, longest, bound)));
            PairMatcher matcher = new PairMatcher(
                    engine, model, folding, bound, options.alignment().isWanted(), call.work());
            T results = job.apply(matcher);
            if (!engine.fillsTable()) {
                return new Answer<>(engine.name(), results, null);
            }
            CellStats stats = matcher.stats();
            call.meters().filled(DistanceEngine.TASK, engine.name(), model.metricName(), stats);
            return new Answer<>(engine.name(), results, new Stats(stats.cells(), stats.skippedCells()));
        });
    }
}
