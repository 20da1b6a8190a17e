package io.nearmatch.web.semilocal;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.json.Limited;
import io.nearmatch.json.ListLimit;
import io.nearmatch.web.http.JsonBody;
import io.nearmatch.web.options.RoutingOptions;
import io.nearmatch.web.options.ScoringJson;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bodies of the semi-local route. */
final class SemiLocalApi {
    private SemiLocalApi() {}

    @JsonBody(footprint = 20, example = """
        {"text": "GATTACAGATTTCA", "pattern": "ATTACA", "queries": [{}, {"text": [7, 14]}], "window": 6}""")
    record SemiLocalRequest(
            @Schema(description = "Compared exactly as sent, by code point.", implementation = String.class)
            Symbols text,

            @Schema(description = "Compared exactly as sent, by code point.")
            String pattern,

            @Nullable ScoringJson scoring,

            @Schema(description = "Up to 100,000 pairs of ranges to score.") @Limited(ListLimit.BATCH) @Nullable
            List<RangeQuery> queries,

            @Schema(description = "Scores the whole pattern against every substring of this length.") @Nullable
            Integer window,

            @JsonUnwrapped RoutingOptions routing) {}

    @Schema(description = "One range must be whole, or one a prefix and the other a suffix.")
    record RangeQuery(
            @Schema(description = "[from, to) of the pattern; all of it by default.") @Nullable
            List<Integer> pattern,

            @Schema(description = "[from, to) of the text; all of it by default.") @Nullable
            List<Integer> text) {}

    record SemiLocalResponse(
            @Schema(description = "The engine that ran.") String algorithm,

            @Schema(description = "One for each query, in order.")
            List<BigDecimal> scores,

            @Schema(description = "One for each window, from left to right.")
            List<BigDecimal> windowScores) {}
}
