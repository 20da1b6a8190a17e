package io.nearmatch.web.lookup;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.nearmatch.core.cost.Thousandths;
import io.nearmatch.core.lookup.Lookup;
import io.nearmatch.json.CostsJson;
import io.nearmatch.web.answers.AlignmentStep;
import io.nearmatch.web.answers.Views;
import io.nearmatch.web.http.JsonBody;
import io.nearmatch.web.options.EditRequest;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bodies of the lookup routes. */
final class LookupApi {
    private static final String MATCHES = "The nearest entries, by distance and then index.";

    private LookupApi() {}

    interface LookupFields extends EditRequest {
        @Schema(description = "Up to 1,000,000 entries to choose from. Send this or corpus.")
        @Nullable
        List<String> candidates();

        @Schema(description = "The name of a dictionary from /v1/corpora. Send this or candidates.")
        @Nullable
        String corpus();

        @Schema(description = "How many entries to list. 10 by default, and at most 100,000.")
        @Nullable
        Integer limit();
    }

    @JsonBody(footprint = 10, example = """
        {"pattern": "adress", "candidates": ["actress", "address", "dress", "redress"], "metric": "typo", "limit": 2}""")
    record LookupRequest(
            @Schema(description = "The string to find the nearest entries to.")
            String pattern,

            @Nullable List<String> candidates,
            @Nullable String corpus,
            @Nullable Integer limit,
            @Nullable String metric,
            @Nullable CostsJson costs,
            @Nullable BigDecimal maxDistance,
            @Nullable BigDecimal maxErrorRate,
            @Nullable Boolean alignment,
            @Nullable List<String> ignore,
            @Nullable Boolean normalize,
            @Nullable String algorithm,
            @Nullable Integer timeoutMillis)
            implements LookupFields {}

    @JsonBody(footprint = 10, example = """
        {"patterns": ["sao paolo", "ZURICH"], "candidates": ["São Paulo", "Zürich"], "ignore": ["case", "accents"], "maxDistance": 2}""")
    record LookupBatchRequest(
            @Schema(description = "Up to 100,000 patterns.") List<String> patterns,
            @Nullable List<String> candidates,
            @Nullable String corpus,
            @Nullable Integer limit,
            @Nullable String metric,
            @Nullable CostsJson costs,
            @Nullable BigDecimal maxDistance,
            @Nullable BigDecimal maxErrorRate,
            @Nullable Boolean alignment,
            @Nullable List<String> ignore,
            @Nullable Boolean normalize,
            @Nullable String algorithm,
            @Nullable Integer timeoutMillis)
            implements LookupFields {}

    record LookupResponse(
            @Schema(description = "The engine that ran.") String algorithm,
            @Schema(description = MATCHES) List<LookupMatch> matches) {}

    record LookupBatchResponse(
            @Schema(description = "The engine that ran.") String algorithm,

            @Schema(description = "One for each pattern, in order.")
            List<LookupResult> results) {}

    record LookupResult(@Schema(description = MATCHES) List<LookupMatch> matches) {}

    record LookupMatch(
            @Schema(description = "The entry's place in the list, from 0.")
            int index,

            @Schema(description = "The entry as given.") String text,

            @Schema(description = "The cost of turning the entry into the pattern.")
            BigDecimal distance,

            @Schema(description = "From 0 to 1, as in /v1/distance.")
            double similarity,

            @Schema(description = AlignmentStep.DESCRIPTION) @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<AlignmentStep> alignment) {
        static List<LookupMatch> of(List<Lookup.Match> matches) {
            return Views.map(
                    matches,
                    match -> new LookupMatch(
                            match.index(),
                            match.text(),
                            Thousandths.toDecimal(match.distance()),
                            match.similarity(),
                            AlignmentStep.of(match.alignment())));
        }
    }
}
