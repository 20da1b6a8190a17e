package io.nearmatch.web;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Router;
import io.nearmatch.core.cost.Thousandths;
import io.nearmatch.core.duplicates.Criteria;
import io.nearmatch.core.duplicates.DuplicateEngine;
import io.nearmatch.core.duplicates.DuplicateFinder;
import io.nearmatch.core.text.Folding;
import io.nearmatch.core.text.OffsetUnit;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.json.Amounts;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.Catalog;
import io.nearmatch.runtime.Routers;
import io.nearmatch.runtime.Settings;
import io.nearmatch.web.http.JsonBody;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "near-duplicates", description = "Which passages are reworded copies of this one?")
class NearDuplicatesController {
    private static final BigDecimal DEFAULT_SIMILARITY = new BigDecimal("0.8");
    private static final long LARGEST_SCORE = 1_000_000_000_000L;

    @JsonBody(footprint = 4, example = """
        {"text": "Note: the ferry departs at dawn, daily.", "pattern": "the ferry leaves at dawn", "unit": "word"}""")
    record NearDuplicatesRequest(
            @Schema(description = "The passage to find copies of; not empty.")
            String pattern,

            @Nullable Symbols text,
            @Nullable String corpus,
            @Nullable Integer limit,
            @Nullable String offsets,

            @Schema(
                    description =
                            "The least 2·LCS / (sum of lengths), 0.8 by default. From 0.5 to 1; for luciv and semi-local from 0.578.")
            @Nullable
            BigDecimal similarity,

            @Schema(
                    description = "What is compared and counted; character by default.",
                    allowableValues = {"character", "word"})
            @Nullable
            String unit,

            @Nullable ScoringJson scoring,

            @Schema(description = "The least score; 0 by default, and required with scoring.") @Nullable
            BigDecimal minScore,

            @Schema(description = "The shortest passage, in units. The default follows from similarity.") @Nullable
            Integer minLength,

            @Schema(description = "The longest passage, in units. The default follows from similarity.") @Nullable
            Integer maxLength,

            @Nullable List<String> ignore,
            @Nullable Boolean normalize,
            @Nullable String algorithm,
            @Nullable Integer timeoutMillis)
            implements SpanRequest {

        Criteria criteria() {
            return new Criteria(
                    similarity == null ? DEFAULT_SIMILARITY : similarity,
                    scoring == null ? null : scoring.scoring(),
                    minScore == null ? null : Amounts.thousandths("minScore", minScore, -LARGEST_SCORE, LARGEST_SCORE),
                    Fields.atLeast(1, "minLength", minLength),
                    Fields.atLeast(1, "maxLength", maxLength),
                    algorithm == null || algorithm.equals(Router.AUTO));
        }
    }

    record NearDuplicatesResponse(
            @Schema(description = "The engine that ran.") String algorithm,
            @Schema(description = "The passages, by start.") List<NearDuplicate> matches,

            @Schema(description = "Whether limit left passages out.")
            boolean truncated) {}

    record NearDuplicate(
            @Schema(description = "Where the span starts in the text as sent, from 0.")
            long start,

            @Schema(description = "Where it ends, exclusive.")
            long end,

            @Schema(description = "The passage's alignment score.")
            BigDecimal score,

            @Schema(description = "2·LCS over the sum of the lengths.")
            double similarity,

            @Schema(description = "The passage as sent.") String text) {
        static NearDuplicate of(DuplicateFinder.Match match) {
            return new NearDuplicate(
                    match.span().start(),
                    match.span().end(),
                    Thousandths.toDecimal(match.score()),
                    match.similarity(),
                    match.span().text());
        }
    }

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
        Criteria criteria = request.criteria();
        DuplicateEngine engine = call.using(routers.duplicates().route(request.algorithm(), criteria));
        DuplicateFinder.Unit unit = Fields.choice("unit", request.unit(), DuplicateFinder.Unit.CHARACTER);
        int limit = Fields.limit(request.limit(), SpanRequest.DEFAULT_LIMIT, settings);
        OffsetUnit offsets = request.offsetUnit();
        Folding folding = request.folding();
        return call.run(DuplicateEngine.TASK, request.timeoutMillis(), () -> {
            int[] pattern = Refusal.naming("pattern", () -> folding.fold(request.pattern(), call.work()));
            DuplicateFinder.Result result = new DuplicateFinder(
                            request.prose(catalog, call), pattern, unit, call.work())
                    .find(engine, criteria, limit, offsets);
            return new NearDuplicatesResponse(
                    engine.name(), Views.map(result.matches(), NearDuplicate::of), result.truncated());
        });
    }
}
