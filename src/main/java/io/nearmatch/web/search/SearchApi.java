package io.nearmatch.web.search;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Views;
import io.nearmatch.core.cost.Thousandths;
import io.nearmatch.core.search.Report;
import io.nearmatch.core.search.run.Searcher;
import io.nearmatch.core.text.fold.Ignore;
import io.nearmatch.core.text.sequence.Residues;
import io.nearmatch.core.text.span.Boundary;
import io.nearmatch.web.answers.AlignmentStep;
import io.nearmatch.web.answers.ItemError;
import io.nearmatch.web.answers.SpanLines;
import io.nearmatch.web.answers.SpanRecord;
import io.nearmatch.web.http.JsonBody;
import io.nearmatch.web.options.AlignmentOption;
import io.nearmatch.web.options.BoundOptions;
import io.nearmatch.web.options.Fields;
import io.nearmatch.web.options.FoldingOptions;
import io.nearmatch.web.options.MetricOptions;
import io.nearmatch.web.options.PatternBatch;
import io.nearmatch.web.options.RoutingOptions;
import io.nearmatch.web.options.SpanOptions;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bodies of the search routes. */
final class SearchApi {
    private SearchApi() {}

    record SearchOptions(
            @JsonUnwrapped SpanOptions spans,

            @Schema(
                    description = "disjoint (the default) skips overlaps, all keeps them, and best gives one match.",
                    allowableValues = {"disjoint", "all", "best"})
            @Nullable
            String report,

            @JsonUnwrapped LayoutOptions layout,
            @JsonUnwrapped SequenceOptions sequence,
            @JsonUnwrapped MetricOptions metric,
            @JsonUnwrapped BoundOptions bound,
            @JsonUnwrapped AlignmentOption alignment,
            @JsonUnwrapped FoldingOptions folding,
            @JsonUnwrapped RoutingOptions routing) {

        Report reportKind() {
            return Fields.choice("report", report, Report.DISJOINT);
        }
    }

    /** Whether the text is read as prose or as a sequence. */
    record SequenceOptions(
            @Schema(
                    description =
                            "dna reads IUPAC symbols, and protein the letters A to Z and *; both read FASTA and FASTQ, and skip gaps, digits and comments. The default is text, or the corpus's own.",
                    allowableValues = {"text", "dna", "protein"})
            @Nullable
            String alphabet,

            @Schema(description = "In DNA, whether to search for the pattern's reverse complement too.") @Nullable
            Boolean bothStrands) {

        private enum Alphabet {
            TEXT,
            DNA,
            PROTEIN
        }

        /** Null for prose. */
        @Nullable
        Residues residues(@Nullable Residues byDefault) {
            Residues residues = alphabet == null
                    ? byDefault
                    : switch (Fields.choice("alphabet", alphabet, Alphabet.TEXT)) {
                        case TEXT -> null;
                        case DNA -> Residues.DNA;
                        case PROTEIN -> Residues.PROTEIN;
                    };
            if (hasStrands() && residues != Residues.DNA) {
                throw Refusal.invalid("bothStrands: only DNA has strands. "
                        + (residues == null ? "Add \"alphabet\": \"dna\", or leave it out." : "Leave it out."));
            }
            return residues;
        }

        /** Sequences have no words, lines or punctuation. The older kinds of ignore are accepted, and change nothing. */
        static void refuseProseOptions(Searcher.Options options) {
            refuseIf(options.layout().boundary() != Boundary.ANY, "boundary");
            refuseIf(options.layout().context() != null, "context");
            refuseIf(options.spans().lineNumbers(), "lineNumbers");
            refuseIf(
                    Stream.of(Ignore.VOWEL_MARKS, Ignore.PUNCTUATION, Ignore.SPACING)
                            .anyMatch(options.folding()::ignores),
                    "ignore");
        }

        private static void refuseIf(boolean given, String field) {
            if (given) {
                throw Refusal.invalid(field + ": it has no meaning in a sequence. Leave it out, or search prose.");
            }
        }

        boolean hasStrands() {
            return Boolean.TRUE.equals(bothStrands);
        }
    }

    @JsonBody(footprint = 3, example = """
        {"text": "The lighthouse keeper left the ligthhouse at dawn.", "pattern": "lighthouse", "maxDistance": 2}""")
    record SearchRequest(
            @Schema(description = "What to look for; not empty.")
            String pattern,

            @JsonUnwrapped SearchOptions options) {}

    @JsonBody(footprint = 4, example = """
        {"text": "TTGACCGATTACAGGCTGTAATCGA", "patterns": ["GATTACA", "GAYCG"], "alphabet": "dna", "bothStrands": true}""")
    record SearchBatchRequest(
            @JsonUnwrapped PatternBatch batch,
            @JsonUnwrapped SearchOptions options) {}

    record SearchResponse(
            @Schema(description = "The engine that ran.") String algorithm,
            @JsonUnwrapped SearchResult result) {}

    record SearchBatchResponse(
            @Schema(description = "The engine that ran.") String algorithm,

            @Schema(description = "One for each pattern, in order.")
            List<SearchResult> results) {}

    record SearchResult(
            @Schema(description = "The matches, by end.") List<SearchMatch> matches,

            @Schema(description = "Whether limit left matches out.")
            boolean truncated,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            ItemError error) {
        static SearchResult failed(ItemError error) {
            return new SearchResult(List.of(), false, error);
        }

        static SearchResult of(Searcher.Result result, boolean withStrands) {
            return new SearchResult(
                    Views.map(result.matches(), match -> SearchMatch.of(match, withStrands)), result.truncated(), null);
        }
    }

    record SearchMatch(
            @Schema(description = "Where the span starts in the text as sent, from 0.")
            long start,

            @Schema(description = "Where it ends, exclusive.")
            long end,

            @Schema(description = "The span's distance from the pattern.")
            BigDecimal distance,

            @Schema(description = "The span as sent; in a sequence, the forward residues in capitals.")
            String text,

            @JsonUnwrapped SpanLines lines,

            @JsonUnwrapped SpanRecord source,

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
                    SpanLines.of(match.span()),
                    SpanRecord.of(match.span()),
                    withStrand ? strand : null,
                    AlignmentStep.of(match.alignment()));
        }
    }
}
