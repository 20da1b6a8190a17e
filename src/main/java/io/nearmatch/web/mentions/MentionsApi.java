package io.nearmatch.web.mentions;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.nearmatch.core.cost.Thousandths;
import io.nearmatch.core.mentions.Mentions;
import io.nearmatch.core.search.Report;
import io.nearmatch.web.answers.SpanLines;
import io.nearmatch.web.answers.SpanRecord;
import io.nearmatch.web.http.JsonBody;
import io.nearmatch.web.options.BoundOptions;
import io.nearmatch.web.options.BoundaryOption;
import io.nearmatch.web.options.Fields;
import io.nearmatch.web.options.FoldingOptions;
import io.nearmatch.web.options.InlineCandidates;
import io.nearmatch.web.options.MetricOptions;
import io.nearmatch.web.options.RoutingOptions;
import io.nearmatch.web.options.SpanOptions;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bodies of the mentions route. */
final class MentionsApi {
    private enum MentionReport {
        DISJOINT,
        ALL
    }

    private MentionsApi() {}

    @JsonBody(footprint = 8, example = """
        {"text": "We brew green tee, black tea and teal dye.", "candidates": ["tea", "green", "green tea"], "maxErrorRate": 0.2}""")
    record MentionsRequest(
            @JsonUnwrapped SpanOptions spans,
            @JsonUnwrapped InlineCandidates entries,

            @Schema(description = "The name of a dictionary from /v1/corpora. Send this or candidates.") @Nullable
            String dictionary,

            @JsonUnwrapped BoundaryOption boundary,

            @Schema(
                    description =
                            "disjoint (the default) skips overlaps, so that the longer entry wins; all keeps them.",
                    allowableValues = {"disjoint", "all"})
            @Nullable
            String report,

            @JsonUnwrapped MetricOptions metric,
            @JsonUnwrapped BoundOptions bound,
            @JsonUnwrapped FoldingOptions folding,
            @JsonUnwrapped RoutingOptions routing) {

        Report reportKind() {
            return Fields.choice("report", report, MentionReport.DISJOINT) == MentionReport.ALL
                    ? Report.ALL
                    : Report.DISJOINT;
        }
    }

    record MentionsResponse(
            @Schema(description = "The engine that ran.") String algorithm,

            @Schema(description = "The matches, by end, then start, then index.")
            List<MentionMatch> matches,

            @Schema(description = "Whether limit left matches out.")
            boolean truncated) {}

    record MentionMatch(
            @Schema(description = "Where the span starts in the text as sent, from 0.")
            long start,

            @Schema(description = "Where it ends, exclusive.")
            long end,

            @Schema(description = "The span's distance from the entry.")
            BigDecimal distance,

            @Schema(description = "The span as sent.") String text,

            @Schema(description = "The entry's place in the list, from 0.")
            int index,

            @Schema(description = "The entry as given.") String entry,
            @JsonUnwrapped SpanLines lines,
            @JsonUnwrapped SpanRecord source) {

        static MentionMatch of(Mentions.Match match) {
            return new MentionMatch(
                    match.span().start(),
                    match.span().end(),
                    Thousandths.toDecimal(match.distance()),
                    match.span().text(),
                    match.index(),
                    match.entry(),
                    SpanLines.of(match.span()),
                    SpanRecord.of(match.span()));
        }
    }
}
