package io.nearmatch.web.lookup;

import io.nearmatch.core.Choice;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Measure;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.LookupCriteria;
import io.nearmatch.core.lookup.LookupEngine;
import io.nearmatch.core.lookup.run.Lookup;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.Catalog;
import io.nearmatch.runtime.Routers;
import io.nearmatch.runtime.Settings;
import io.nearmatch.web.lookup.LookupApi.LookupBatchRequest;
import io.nearmatch.web.lookup.LookupApi.LookupBatchResponse;
import io.nearmatch.web.lookup.LookupApi.LookupOptions;
import io.nearmatch.web.lookup.LookupApi.LookupRequest;
import io.nearmatch.web.lookup.LookupApi.LookupResponse;
import io.nearmatch.web.lookup.LookupApi.LookupResult;
import io.nearmatch.web.options.Batch;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "lookup", description = "Which entries of a list are closest to a pattern?")
class LookupController {
    private final Routers routers;
    private final Catalog catalog;
    private final Settings settings;

    LookupController(Routers routers, Catalog catalog, Settings settings) {
        this.routers = routers;
        this.catalog = catalog;
        this.settings = settings;
    }

    @PostMapping("/v1/lookup")
    @Operation(summary = "The entries nearest to a pattern")
    LookupResponse lookup(@RequestBody LookupRequest request, Call call) {
        return call.run(LookupEngine.TASK, request.options().routing().timeoutMillis(), () -> {
            Lookup lookup = open(request.options(), 1, call);
            LookupResult result = LookupResult.of(
                    Refusal.naming("pattern", () -> lookup.nearest(request.pattern())), lookup.measure());
            return new LookupResponse(finish(lookup, call), result);
        });
    }

    @PostMapping("/v1/lookup/batch")
    @Operation(summary = "The entries nearest to each of many patterns")
    LookupBatchResponse lookupBatch(@RequestBody LookupBatchRequest request, Call call) {
        return call.run(LookupEngine.TASK, request.options().routing().timeoutMillis(), () -> {
            Batch batch = request.batch().open(call.work());
            Lookup lookup = open(request.options(), batch.valid(), call);
            List<LookupResult> results = batch.answer(
                    index -> LookupResult.of(lookup.nearest(request.batch().pattern(index)), lookup.measure()),
                    LookupResult::failed);
            return new LookupBatchResponse(finish(lookup, call), results);
        });
    }

    private Lookup open(LookupOptions asked, int patterns, Call call) {
        Folding folding = asked.folding().resolve();
        Measure measure = asked.metric().measure(asked.folding(), catalog, call.work());
        LookupCriteria options = new LookupCriteria(
                measure,
                folding,
                asked.bound().resolve(measure),
                asked.ranking().resolve(),
                asked.mostMatches(settings),
                asked.alignment().isWanted(measure));
        long[] counts = asked.ranking().countsOf(asked.entries(), call.work());
        Dictionary dictionary = asked.entries().dictionary(counts, folding, catalog, call);
        return new Lookup(
                new Choice<>(routers.lookup(), asked.routing().algorithm(), call::using),
                dictionary,
                asked.entries().indexes(dictionary, folding, catalog, call),
                patterns,
                options,
                call.work());
    }

    /** Reports the skipped cells, and returns the engine's name. */
    private static String finish(Lookup lookup, Call call) {
        if (lookup.measure() instanceof CostModel model) {
            call.meters().filled(LookupEngine.TASK, lookup.algorithm(), model.metricName(), lookup.stats());
        }
        return lookup.algorithm();
    }
}
