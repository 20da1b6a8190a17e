package io.nearmatch.web.search;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.nearmatch.core.cost.Thousandths;
import io.nearmatch.core.search.Searcher;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.json.CostsJson;
import io.nearmatch.web.answers.AlignmentStep;
import io.nearmatch.web.answers.Views;
import io.nearmatch.web.http.JsonBody;
import io.nearmatch.web.options.EditRequest;
import io.nearmatch.web.options.SpanRequest;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bodies of the search routes. */
final class SearchApi {
    private static final String MATCHES = "The matches, by end.";
    private static final String TRUNCATED = "Whether limit left matches out.";

    private SearchApi() {}

    interface SearchFields extends EditRequest, SpanRequest {
        @Schema(
                description = "disjoint (the default) skips overlaps, all keeps them, and best gives one match.",
                allowableValues = {"disjoint", "all", "best"})
        @Nullable
        String report();

        @Schema(
                description = "dna reads IUPAC symbols and FASTA. The default is text, or dna for a FASTA corpus.",
                allowableValues = {"text", "dna"})
        @Nullable
        String alphabet();

        @Schema(description = "In DNA, whether to search for the pattern's reverse complement too.")
        @Nullable
        Boolean bothStrands();
    }

    @JsonBody(footprint = 3, example = """
        {"text": "The lighthouse keeper left the ligthhouse at dawn.", "pattern": "lighthouse", "maxDistance": 2}""")
    record SearchRequest(
            @Schema(description = "What to look for; not empty.")
            String pattern,

            @Nullable Symbols text,
            @Nullable String corpus,
            @Nullable Integer limit,
            @Nullable String offsets,
            @Nullable String report,
            @Nullable String alphabet,
            @Nullable Boolean bothStrands,
            @Nullable String metric,
            @Nullable CostsJson costs,
            @Nullable BigDecimal maxDistance,
            @Nullable BigDecimal maxErrorRate,
            @Nullable Boolean alignment,
            @Nullable List<String> ignore,
            @Nullable Boolean normalize,
            @Nullable String algorithm,
            @Nullable Integer timeoutMillis)
            implements SearchFields {}

    @JsonBody(footprint = 4, example = """
        {"text": "TTGACCGATTACAGGCTGTAATCGA", "patterns": ["GATTACA", "GAYCG"], "alphabet": "dna", "bothStrands": true}""")
    record SearchBatchRequest(
            @Schema(description = "Up to 100,000 patterns.") List<String> patterns,
            @Nullable Symbols text,
            @Nullable String corpus,
            @Nullable Integer limit,
            @Nullable String offsets,
            @Nullable String report,
            @Nullable String alphabet,
            @Nullable Boolean bothStrands,
            @Nullable String metric,
            @Nullable CostsJson costs,
            @Nullable BigDecimal maxDistance,
            @Nullable BigDecimal maxErrorRate,
            @Nullable Boolean alignment,
            @Nullable List<String> ignore,
            @Nullable Boolean normalize,
            @Nullable String algorithm,
            @Nullable Integer timeoutMillis)
            implements SearchFields {}

    record SearchResponse(
            @Schema(description = "The engine that ran.") String algorithm,
            @Schema(description = MATCHES) List<SearchMatch> matches,
            @Schema(description = TRUNCATED) boolean truncated) {}

    record SearchBatchResponse(
            @Schema(description = "The engine that ran.") String algorithm,

            @Schema(description = "One for each pattern, in order.")
            List<SearchResult> results) {}

    record SearchResult(
            @Schema(description = MATCHES) List<SearchMatch> matches,
            @Schema(description = TRUNCATED) boolean truncated) {
        static SearchResult of(Searcher.Result result, boolean withStrands) {
            return new SearchResult(
                    Views.map(result.matches(), match -> SearchMatch.of(match, withStrands)), result.truncated());
        }
    }

    record SearchMatch(
            @Schema(description = "Where the span starts in the text as sent, from 0.")
            long start,

            @Schema(description = "Where it ends, exclusive.")
            long end,

            @Schema(description = "The span's distance from the pattern.")
            BigDecimal distance,

            @Schema(description = "The span as sent; in DNA, the forward bases.")
            String text,

            @Schema(description = "In FASTA, the first word of the record's header.")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            String record,

            @Schema(description = "With bothStrands, + or -.") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String strand,

            @Schema(description = AlignmentStep.DESCRIPTION) @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<AlignmentStep> alignment) {
        static SearchMatch of(Searcher.Match match, boolean withStrand) {
            String strand = match.minusStrand() ? "-" : "+";
            return new SearchMatch(
                    match.span().start(),
                    match.span().end(),
                    Thousandths.toDecimal(match.distance()),
                    match.span().text(),
                    match.record(),
                    withStrand ? strand : null,
                    AlignmentStep.of(match.alignment()));
        }
    }
}
