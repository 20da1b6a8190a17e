package io.nearmatch.web.distance;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.nearmatch.core.cost.Thousandths;
import io.nearmatch.core.distance.PairMatcher;
import io.nearmatch.json.CostsJson;
import io.nearmatch.web.answers.AlignmentStep;
import io.nearmatch.web.http.JsonBody;
import io.nearmatch.web.options.EditRequest;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bodies of the distance routes. */
final class DistanceApi {
    private static final String TEXT = "The string to edit.";
    private static final String PATTERN = "The string to turn it into.";
    private static final String MATCHED = "Whether the distance is within the bound.";
    private static final String DISTANCE = "The cost of a cheapest alignment; null unless matched.";
    private static final String SIMILARITY =
            "1 less the distance over the longer length, from 0 to 1; null unless matched.";

    private DistanceApi() {}

    @JsonBody(footprint = 8, example = """
        {"text": "recieve", "pattern": "receive", "metric": "osa", "maxDistance": 2, "alignment": true}""")
    record DistanceRequest(
            @Schema(description = TEXT) String text,
            @Schema(description = PATTERN) String pattern,
            @Nullable String metric,
            @Nullable CostsJson costs,
            @Nullable BigDecimal maxDistance,
            @Nullable BigDecimal maxErrorRate,
            @Nullable Boolean alignment,
            @Nullable List<String> ignore,
            @Nullable Boolean normalize,
            @Nullable String algorithm,
            @Nullable Integer timeoutMillis)
            implements EditRequest {}

    @JsonBody(footprint = 8, example = """
        {"pairs": [{"text": "kitten", "pattern": "sitting"}, {"text": "flaw", "pattern": "lawn"}], "maxDistance": 2}""")
    record DistanceBatchRequest(
            @Schema(description = "Up to 100,000 pairs.") List<Pair> pairs,
            @Nullable String metric,
            @Nullable CostsJson costs,
            @Nullable BigDecimal maxDistance,
            @Nullable BigDecimal maxErrorRate,
            @Nullable Boolean alignment,
            @Nullable List<String> ignore,
            @Nullable Boolean normalize,
            @Nullable String algorithm,
            @Nullable Integer timeoutMillis)
            implements EditRequest {}

    record Pair(
            @Schema(description = TEXT) String text,
            @Schema(description = PATTERN) String pattern) {}

    record DistanceResponse(
            @Schema(description = "The engine that ran.") String algorithm,
            @Schema(description = MATCHED) boolean matched,
            @Schema(description = DISTANCE) @Nullable BigDecimal distance,
            @Schema(description = SIMILARITY) @Nullable Double similarity,

            @Schema(description = AlignmentStep.DESCRIPTION) @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<AlignmentStep> alignment,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Stats stats) {}

    record DistanceBatchResponse(
            @Schema(description = "The engine that ran.") String algorithm,

            @Schema(description = "One for each pair, in order.")
            List<DistanceResult> results,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Stats stats) {}

    record DistanceResult(
            @Schema(description = MATCHED) boolean matched,
            @Schema(description = DISTANCE) @Nullable BigDecimal distance,
            @Schema(description = SIMILARITY) @Nullable Double similarity,

            @Schema(description = AlignmentStep.DESCRIPTION) @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<AlignmentStep> alignment) {
        private static final DistanceResult UNMATCHED = new DistanceResult(false, null, null, null);

        static DistanceResult of(PairMatcher.@Nullable Match match) {
            return match == null
                    ? UNMATCHED
                    : new DistanceResult(
                            true,
                            Thousandths.toDecimal(match.distance()),
                            match.similarity(),
                            AlignmentStep.of(match.alignment()));
        }
    }

    @Schema(description = "From engines that fill a table; summed over a batch.")
    record Stats(
            @Schema(description = "The product of the lengths.")
            long cells,

            @Schema(description = "The cells that pruning passed over.")
            long skippedCells) {}
}
