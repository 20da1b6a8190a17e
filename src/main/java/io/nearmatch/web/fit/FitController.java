package io.nearmatch.web.fit;

import io.nearmatch.core.Views;
import io.nearmatch.core.distance.StringPair;
import io.nearmatch.core.fit.FitEngine;
import io.nearmatch.core.fit.FitJob;
import io.nearmatch.json.CostsJson;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.Routers;
import io.nearmatch.web.fit.FitApi.FitRequest;
import io.nearmatch.web.fit.FitApi.FitResponse;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "costs", description = "Which costs describe these real errors?")
class FitController {
    private final Routers routers;

    FitController(Routers routers) {
        this.routers = routers;
    }

    @PostMapping("/v1/costs/fit")
    @Operation(summary = "Costs under which the frequent errors of these pairs are cheap")
    FitResponse fitCosts(@RequestBody FitRequest request, Call call) {
        return call.run(FitEngine.TASK, request.routing().timeoutMillis(), () -> {
            FitJob job = new FitJob(
                    Views.map(request.pairs(), pair -> new StringPair(pair.text(), pair.pattern())),
                    request.folding().inOrder("an error has its place in the string"));
            FitEngine engine = call.using(routers.fit().route(request.routing().algorithm(), job));
            return new FitResponse(FitEngine.BASE.name(), CostsJson.of(engine.fit(job, call.work())));
        });
    }
}
