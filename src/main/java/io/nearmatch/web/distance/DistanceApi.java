package io.nearmatch.web.distance;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.cost.Thousandths;
import io.nearmatch.core.distance.run.PairMatcher;
import io.nearmatch.json.Limited;
import io.nearmatch.json.ListLimit;
import io.nearmatch.json.StringRows;
import io.nearmatch.web.answers.AlignmentStep;
import io.nearmatch.web.answers.ItemError;
import io.nearmatch.web.http.JsonBody;
import io.nearmatch.web.options.AlignmentOption;
import io.nearmatch.web.options.FoldingOptions;
import io.nearmatch.web.options.ListBoundOptions;
import io.nearmatch.web.options.MetricOptions;
import io.nearmatch.web.options.RoutingOptions;
import io.nearmatch.web.options.SkipOption;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bodies of the distance routes. */
final class DistanceApi {
    private DistanceApi() {}

    record DistanceOptions(
            @JsonUnwrapped MetricOptions metric,
            @JsonUnwrapped ListBoundOptions bound,
            @JsonUnwrapped AlignmentOption alignment,
            @JsonUnwrapped FoldingOptions folding,
            @JsonUnwrapped RoutingOptions routing) {}

    @JsonBody(footprint = 8, example = """
        {"text": "recieve", "pattern": "receive", "metric": "osa", "maxDistance": 2, "alignment": true}""")
    record DistanceRequest(
            @JsonUnwrapped Pair pair,
            @JsonUnwrapped DistanceOptions options,
            @JsonUnwrapped TableOption table) {}

    @JsonBody(footprint = 8, example = """
        {"pairs": [{"text": "kitten", "pattern": "sitting"}, {"text": "flaw", "pattern": "lawn"}], "maxDistance": 2}""")
    record DistanceBatchRequest(
            @Schema(description = "Up to 100,000 pairs.", implementation = Pair[].class) @Limited(ListLimit.BATCH)
            StringRows<Pair> pairs,

            @JsonUnwrapped SkipOption skip,
            @JsonUnwrapped DistanceOptions options) {}

    record Pair(
            @Schema(description = "The string to edit.") String text,

            @Schema(description = "The string to turn it into.")
            String pattern) {}

    record DistanceResponse(
            @Schema(description = "The engine that ran.") String algorithm,
            @JsonUnwrapped DistanceResult result,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Stats stats,

            @JsonUnwrapped TableAnswer table) {}

    record DistanceBatchResponse(
            @Schema(description = "The engine that ran.") String algorithm,

            @Schema(description = "One for each pair, in order.")
            List<DistanceResult> results,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Stats stats) {}

    record DistanceResult(
            @Schema(description = "Whether the distance is within the bound.")
            boolean matched,

            @Schema(description = "The cost of a cheapest alignment, or 1 less a score; null unless matched.") @Nullable
            BigDecimal distance,

            @Schema(
                    description =
                            "1 less the distance over the longer length, or the score. From 0 to 1; null unless matched.")
            @Nullable
            Double similarity,

            @Schema(description = AlignmentStep.DESCRIPTION) @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<AlignmentStep> alignment,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            ItemError error) {
        private static final DistanceResult UNMATCHED = new DistanceResult(false, null, null, null, null);

        static DistanceResult failed(ItemError error) {
            return new DistanceResult(false, null, null, null, error);
        }

        /** The distance is in ten-thousandths. */
        static DistanceResult of(Score score, int distance, Bound bound) {
            return distance > bound.forScore()
                    ? UNMATCHED
                    : new DistanceResult(true, score.decimal(distance), Score.similarity(distance), null, null);
        }

        static DistanceResult of(PairMatcher.@Nullable Match match) {
            return match == null
                    ? UNMATCHED
                    : new DistanceResult(
                            true,
                            Thousandths.toDecimal(match.distance()),
                            match.similarity(),
                            AlignmentStep.of(match.alignment()),
                            null);
        }
    }

    @Schema(description = "From engines that fill a table; summed over a batch.")
    record Stats(
            @Schema(description = "The product of the lengths.")
            long cells,

            @Schema(description = "The cells that pruning passed over.")
            long skippedCells) {}
}
