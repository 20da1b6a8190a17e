package io.nearmatch.web.duplicates;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.nearmatch.core.Views;
import io.nearmatch.core.cost.Thousandths;
import io.nearmatch.core.duplicates.Criteria;
import io.nearmatch.core.duplicates.DuplicateFinder;
import io.nearmatch.json.Amounts;
import io.nearmatch.web.answers.ItemError;
import io.nearmatch.web.answers.SpanLines;
import io.nearmatch.web.answers.SpanRecord;
import io.nearmatch.web.http.JsonBody;
import io.nearmatch.web.options.Fields;
import io.nearmatch.web.options.FoldingOptions;
import io.nearmatch.web.options.PatternBatch;
import io.nearmatch.web.options.RoutingOptions;
import io.nearmatch.web.options.ScoringJson;
import io.nearmatch.web.options.SpanOptions;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bodies of the near-duplicates routes. */
final class NearDuplicatesApi {
    private static final BigDecimal DEFAULT_SIMILARITY = new BigDecimal("0.8");
    private static final long LARGEST_SCORE = 1_000_000_000_000L;

    private NearDuplicatesApi() {}

    record NearDuplicatesOptions(
            @JsonUnwrapped SpanOptions spans,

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

            @JsonUnwrapped FoldingOptions folding,
            @JsonUnwrapped RoutingOptions routing) {

        DuplicateFinder.Unit comparedUnit() {
            return Fields.choice("unit", unit, DuplicateFinder.Unit.CHARACTER);
        }

        Criteria criteria() {
            return new Criteria(
                    similarity == null ? DEFAULT_SIMILARITY : similarity,
                    scoring == null ? null : scoring.scoring(),
                    minScore == null ? null : Amounts.thousandths("minScore", minScore, -LARGEST_SCORE, LARGEST_SCORE),
                    Fields.atLeast(1, "minLength", minLength),
                    Fields.atLeast(1, "maxLength", maxLength),
                    routing.isAuto());
        }
    }

    @JsonBody(footprint = 4, example = """
        {"text": "Note: the ferry departs at dawn, daily.", "pattern": "the ferry leaves at dawn", "unit": "word"}""")
    record NearDuplicatesRequest(
            @Schema(description = "The passage to find copies of; not empty.")
            String pattern,

            @JsonUnwrapped NearDuplicatesOptions options) {}

    @JsonBody(footprint = 4, example = """
        {"text": "Tie both lines. Check the fenders.", "patterns": ["Check all the fenders", "Tie the lines"], "similarity": 0.7}""")
    record NearDuplicatesBatchRequest(
            @JsonUnwrapped PatternBatch batch,
            @JsonUnwrapped NearDuplicatesOptions options) {}

    record NearDuplicatesResponse(
            @Schema(description = "The engine that ran.") String algorithm,
            @JsonUnwrapped NearDuplicatesResult result) {}

    record NearDuplicatesBatchResponse(
            @Schema(description = "The engine that ran.") String algorithm,

            @Schema(description = "One for each pattern, in order.")
            List<NearDuplicatesResult> results) {}

    record NearDuplicatesResult(
            @Schema(description = "The passages, by start.") List<NearDuplicate> matches,

            @Schema(description = "Whether limit left passages out.")
            boolean truncated,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            ItemError error) {

        static NearDuplicatesResult failed(ItemError error) {
            return new NearDuplicatesResult(List.of(), false, error);
        }

        static NearDuplicatesResult of(DuplicateFinder.Result result) {
            return new NearDuplicatesResult(Views.map(result.matches(), NearDuplicate::of), result.truncated(), null);
        }
    }

    record NearDuplicate(
            @Schema(description = "Where the span starts in the text as sent, from 0.")
            long start,

            @Schema(description = "Where it ends, exclusive.")
            long end,

            @Schema(description = "The passage's alignment score.")
            BigDecimal score,

            @Schema(description = "2·LCS over the sum of the lengths.")
            double similarity,

            @Schema(description = "The passage as sent.") String text,
            @JsonUnwrapped SpanLines lines,
            @JsonUnwrapped SpanRecord source) {
        static NearDuplicate of(DuplicateFinder.Match match) {
            return new NearDuplicate(
                    match.span().start(),
                    match.span().end(),
                    Thousandths.toDecimal(match.score()),
                    match.similarity(),
                    match.span().text(),
                    SpanLines.of(match.span()),
                    SpanRecord.of(match.span()));
        }
    }
}
