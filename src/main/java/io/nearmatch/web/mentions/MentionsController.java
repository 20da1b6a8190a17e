package io.nearmatch.web.mentions;

import io.nearmatch.core.Choice;
import io.nearmatch.core.Views;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.mentions.MentionEngine;
import io.nearmatch.core.mentions.MentionJob;
import io.nearmatch.core.mentions.Mentions;
import io.nearmatch.core.search.Layout;
import io.nearmatch.core.search.run.Searcher;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.span.Boundary;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.Catalog;
import io.nearmatch.runtime.Routers;
import io.nearmatch.runtime.Settings;
import io.nearmatch.web.mentions.MentionsApi.MentionMatch;
import io.nearmatch.web.mentions.MentionsApi.MentionsRequest;
import io.nearmatch.web.mentions.MentionsApi.MentionsResponse;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "mentions", description = "Which entries of a list occur in a text?")
class MentionsController {
    private final Routers routers;
    private final Catalog catalog;
    private final Settings settings;

    MentionsController(Routers routers, Catalog catalog, Settings settings) {
        this.routers = routers;
        this.catalog = catalog;
        this.settings = settings;
    }

    @PostMapping("/v1/mentions")
    @Operation(summary = "The places where a list's entries occur in a text")
    MentionsResponse mentions(@RequestBody MentionsRequest request, Call call) {
        return call.run(MentionEngine.TASK, request.routing().timeoutMillis(), () -> {
            Choice<MentionJob, MentionEngine> engines =
                    new Choice<>(routers.mentions(), request.routing().algorithm(), call::using);
            Mentions.Result result = Mentions.find(engines, job(request, call), call.work());
            return new MentionsResponse(
                    engines.name(), Views.map(result.matches(), MentionMatch::of), result.truncated());
        });
    }

    private MentionJob job(MentionsRequest asked, Call call) {
        Folding folding = asked.folding().forSpans();
        Boundary boundary = asked.boundary().orElse(Boundary.WORD);
        Searcher.Options options = new Searcher.Options(
                asked.metric().model(asked.folding(), catalog, call.work()),
                folding,
                asked.bound().orElse(Bound.of(0)),
                Layout.within(boundary),
                asked.reportKind(),
                asked.spans().mostMatches(settings),
                false,
                false,
                asked.spans().style(boundary));
        return new MentionJob(
                asked.spans().prose(folding, catalog, call),
                asked.entries().orNamed("dictionary", asked.dictionary(), folding, catalog, call),
                options);
    }
}
