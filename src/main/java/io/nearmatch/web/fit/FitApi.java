package io.nearmatch.web.fit;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.nearmatch.json.CostsJson;
import io.nearmatch.json.Limited;
import io.nearmatch.json.ListLimit;
import io.nearmatch.web.http.JsonBody;
import io.nearmatch.web.options.FoldingOptions;
import io.nearmatch.web.options.RoutingOptions;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** The bodies of the route that fits costs. */
final class FitApi {
    private FitApi() {}

    @JsonBody(footprint = 8, example = """
        {"pairs": [{"text": "BOLT", "pattern": "B0LT"}, {"text": "DOOR", "pattern": "D00R"}, {"text": "HOOK", "pattern": "H0OK."}]}""")
    record FitRequest(
            @Schema(description = "Up to 100,000 real errors. A few hundred are enough.") @Limited(ListLimit.BATCH)
            List<ErrorPair> pairs,

            @JsonUnwrapped FoldingOptions folding,
            @JsonUnwrapped RoutingOptions routing) {}

    record ErrorPair(
            @Schema(description = "What was meant.") String text,

            @Schema(description = "What was typed or read.") String pattern) {}

    @Schema(description = "Valid as these two fields of a request, and as a file in the data folder's metrics.")
    record FitResponse(
            @Schema(description = "The metric that the costs override.")
            String metric,

            CostsJson costs) {}
}
