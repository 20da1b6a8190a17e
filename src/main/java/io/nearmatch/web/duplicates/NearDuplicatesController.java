package io.nearmatch.web.duplicates;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.duplicates.Criteria;
import io.nearmatch.core.duplicates.DuplicateEngine;
import io.nearmatch.core.duplicates.DuplicateFinder;
import io.nearmatch.core.duplicates.WordIndex;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.span.Boundary;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.Catalog;
import io.nearmatch.runtime.Routers;
import io.nearmatch.runtime.Settings;
import io.nearmatch.web.duplicates.NearDuplicatesApi.NearDuplicatesBatchRequest;
import io.nearmatch.web.duplicates.NearDuplicatesApi.NearDuplicatesBatchResponse;
import io.nearmatch.web.duplicates.NearDuplicatesApi.NearDuplicatesOptions;
import io.nearmatch.web.duplicates.NearDuplicatesApi.NearDuplicatesRequest;
import io.nearmatch.web.duplicates.NearDuplicatesApi.NearDuplicatesResponse;
import io.nearmatch.web.duplicates.NearDuplicatesApi.NearDuplicatesResult;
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
        return call.run(DuplicateEngine.TASK, asked.routing().timeoutMillis(), () -> {
            DuplicateFinder finder = open(asked, call);
            DuplicateFinder.Query query = Refusal.naming("pattern", () -> finder.prepare(request.pattern()));
            return new NearDuplicatesResponse(finder.algorithm(), NearDuplicatesResult.of(finder.find(query)));
        });
    }

    @PostMapping("/v1/near-duplicates/batch")
    @Operation(summary = "The passages of a text that are close to each of many")
    NearDuplicatesBatchResponse nearDuplicatesBatch(@RequestBody NearDuplicatesBatchRequest request, Call call) {
        NearDuplicatesOptions asked = request.options();
        return call.run(DuplicateEngine.TASK, asked.routing().timeoutMillis(), () -> {
            DuplicateFinder finder = open(asked, call);
            return new NearDuplicatesBatchResponse(
                    finder.algorithm(),
                    request.batch()
                            .open(call.work())
                            .answer(
                                    index -> NearDuplicatesResult.of(finder.find(
                                            finder.prepare(request.batch().pattern(index)))),
                                    NearDuplicatesResult::failed));
        });
    }

    private DuplicateFinder open(NearDuplicatesOptions asked, Call call) {
        Criteria criteria = asked.criteria();
        DuplicateEngine engine =
                call.using(routers.duplicates().route(asked.routing().algorithm(), criteria));
        boolean byWords = asked.comparedUnit() == DuplicateFinder.Unit.WORD;
        Folding folding = asked.folding().forSpans();
        DuplicateFinder.Options options = new DuplicateFinder.Options(
                folding,
                criteria,
                asked.spans().mostMatches(settings),
                asked.spans().style(Boundary.ANY));
        SearchText.Prose text = asked.spans().prose(folding, catalog, call);
        WordIndex words = byWords ? asked.spans().words(text, folding, catalog, call) : null;
        return new DuplicateFinder(engine, text, words, options, call.work());
    }
}
