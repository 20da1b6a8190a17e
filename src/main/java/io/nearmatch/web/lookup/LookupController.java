package io.nearmatch.web.lookup;

import io.nearmatch.core.Choice;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.lookup.Dictionary;
import io.nearmatch.core.lookup.Lookup;
import io.nearmatch.core.lookup.LookupEngine;
import io.nearmatch.core.text.Folding;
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
            LookupResult result = LookupResult.of(Refusal.naming("pattern", () -> lookup.nearest(request.pattern())));
            return new LookupResponse(finish(lookup, call), result);
        });
    }

    @PostMapping("/v1/lookup/batch")
    @Operation(summary = "The entries nearest to each of many patterns")
    LookupBatchResponse lookupBatch(@RequestBody LookupBatchRequest request, Call call) {
        return call.run(LookupEngine.TASK, request.options().routing().timeoutMillis(), () -> {
            Lookup lookup = open(request.options(), request.batch().size(), call);
            List<LookupResult> results = request.batch().each(pattern -> LookupResult.of(lookup.nearest(pattern)));
            return new LookupBatchResponse(finish(lookup, call), results);
        });
    }

    private Lookup open(LookupOptions asked, int patterns, Call call) {
        Folding folding = asked.folding().resolve();
        Lookup.Options options = new Lookup.Options(
                asked.metric().model(asked.folding(), catalog, call.work()),
                folding,
                asked.bound().orElse(Bound.NONE),
                asked.mostMatches(settings),
                asked.alignment().isWanted());
        Dictionary dictionary = asked.entries().dictionary(folding, catalog, call);
        return new Lookup(
                new Choice<>(routers.lookup(), asked.routing().algorithm(), call::using),
                dictionary,
                patterns,
                options,
                call.work());
    }

    /** Reports the skipped cells, and returns the engine's name. */
    private static String finish(Lookup lookup, Call call) {
        call.meters().filled(LookupEngine.TASK, lookup.algorithm(), lookup.metricName(), lookup.stats());
        return lookup.algorithm();
    }
}
