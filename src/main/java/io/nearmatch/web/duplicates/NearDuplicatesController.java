package io.nearmatch.web.duplicates;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Views;
import io.nearmatch.core.duplicates.Criteria;
import io.nearmatch.core.duplicates.DuplicateEngine;
import io.nearmatch.core.duplicates.DuplicateFinder;
import io.nearmatch.core.duplicates.WordIndex;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.text.Folding;
import io.nearmatch.core.text.OffsetUnit;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.Catalog;
import io.nearmatch.runtime.Routers;
import io.nearmatch.runtime.Settings;
import io.nearmatch.web.duplicates.NearDuplicatesApi.NearDuplicate;
import io.nearmatch.web.duplicates.NearDuplicatesApi.NearDuplicatesOptions;
import io.nearmatch.web.duplicates.NearDuplicatesApi.NearDuplicatesRequest;
import io.nearmatch.web.duplicates.NearDuplicatesApi.NearDuplicatesResponse;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "near-duplicates", description = "Which passages are reworded copies of this one?")
class NearDuplicatesController {
    private final Routers routers;
    private final Catalog catalog;
    private final Settings settings;

    NearDuplicatesController(Routers routers, Catalog catalog, Settings settings) {
        this.routers = routers;
        this.catalog = catalog;
        this.settings = settings;
    }

    @PostMapping("/v1/near-duplicates")
    @Operation(summary = "The passages of a text that are close to a given one")
    NearDuplicatesResponse nearDuplicates(@RequestBody NearDuplicatesRequest request, Call call) {
        NearDuplicatesOptions asked = request.options();
        Criteria criteria = asked.criteria();
        DuplicateEngine engine =
                call.using(routers.duplicates().route(asked.routing().algorithm(), criteria));
        DuplicateFinder.Unit unit = asked.comparedUnit();
        int limit = asked.spans().mostMatches(settings);
        OffsetUnit offsets = asked.spans().offsetUnit();
        Folding folding = asked.folding().resolve();
        return call.run(DuplicateEngine.TASK, asked.routing().timeoutMillis(), () -> {
            int[] pattern = Refusal.naming("pattern", () -> folding.fold(request.pattern(), call.work()));
            SearchText.Prose text = asked.spans().prose(folding, catalog, call);
            WordIndex words =
                    unit == DuplicateFinder.Unit.WORD ? asked.spans().words(text, folding, catalog, call) : null;
            DuplicateFinder.Result result =
                    new DuplicateFinder(text, words, pattern, call.work()).find(engine, criteria, limit, offsets);
            return new NearDuplicatesResponse(
                    engine.name(), Views.map(result.matches(), NearDuplicate::of), result.truncated());
        });
    }
}
