package io.nearmatch.web.lookup;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.nearmatch.core.Views;
import io.nearmatch.core.cost.Measure;
import io.nearmatch.core.lookup.run.Lookup;
import io.nearmatch.runtime.Settings;
import io.nearmatch.web.answers.AlignmentStep;
import io.nearmatch.web.answers.ItemError;
import io.nearmatch.web.http.JsonBody;
import io.nearmatch.web.options.AlignmentOption;
import io.nearmatch.web.options.CandidateOptions;
import io.nearmatch.web.options.Fields;
import io.nearmatch.web.options.FoldingOptions;
import io.nearmatch.web.options.ListBoundOptions;
import io.nearmatch.web.options.MetricOptions;
import io.nearmatch.web.options.PatternBatch;
import io.nearmatch.web.options.RoutingOptions;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bodies of the lookup routes. */
final class LookupApi {
    private LookupApi() {}

    record LookupOptions(
            @JsonUnwrapped CandidateOptions entries,

            @Schema(description = "How many entries to list. 10 by default, and at most 100,000.") @Nullable
            Integer limit,

            @JsonUnwrapped MetricOptions metric,
            @JsonUnwrapped ListBoundOptions bound,
            @JsonUnwrapped RankingOptions ranking,
            @JsonUnwrapped AlignmentOption alignment,
            @JsonUnwrapped FoldingOptions folding,
            @JsonUnwrapped RoutingOptions routing) {

        private static final int DEFAULT_LIMIT = 10;

        int mostMatches(Settings settings) {
            return Fields.limit(limit, DEFAULT_LIMIT, settings);
        }
    }

    @JsonBody(footprint = 10, example = """
        {"pattern": "adress", "candidates": ["actress", "address", "dress", "redress"], "metric": "typo", "limit": 2}""")
    record LookupRequest(
            @Schema(description = "The string to find the nearest entries to.")
            String pattern,

            @JsonUnwrapped LookupOptions options) {}

    @JsonBody(footprint = 10, example = """
        {"patterns": ["sao paolo", "ZURICH"], "candidates": ["São Paulo", "Zürich"], "ignore": ["case", "accents"], "maxDistance": 2}""")
    record LookupBatchRequest(
            @JsonUnwrapped PatternBatch batch,
            @JsonUnwrapped LookupOptions options) {}

    record LookupResponse(
            @Schema(description = "The engine that ran.") String algorithm,
            @JsonUnwrapped LookupResult result) {}

    record LookupBatchResponse(
            @Schema(description = "The engine that ran.") String algorithm,

            @Schema(description = "One for each pattern, in order.")
            List<LookupResult> results) {}

    record LookupResult(
            @Schema(description = "The nearest entries, as rankBy orders them and then by index.")
            List<LookupMatch> matches,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            ItemError error) {
        static LookupResult failed(ItemError error) {
            return new LookupResult(List.of(), error);
        }

        static LookupResult of(List<Lookup.Match> matches, Measure measure) {
            return new LookupResult(Views.map(matches, match -> LookupMatch.of(match, measure)), null);
        }
    }

    record LookupMatch(
            @Schema(description = "The entry's place in the list, from 0.")
            int index,

            @Schema(description = "The entry as given.") String text,

            @Schema(
                    description =
                            "The cost of turning the entry into the pattern; under a score, 1 less the similarity.")
            BigDecimal distance,

            @Schema(description = "From 0 to 1, as in /v1/distance.")
            double similarity,

            @Schema(description = "The entry's count, where the list has counts.")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            Long count,

            @Schema(description = "The entry's id, where the dictionary has ids.")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            String id,

            @Schema(description = AlignmentStep.DESCRIPTION) @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<AlignmentStep> alignment) {
        static LookupMatch of(Lookup.Match match, Measure measure) {
            return new LookupMatch(
                    match.index(),
                    match.text(),
                    measure.decimal(match.distance()),
                    match.similarity(),
                    match.count(),
                    match.id(),
                    AlignmentStep.of(match.alignment()));
        }
    }
}
