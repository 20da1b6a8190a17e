package io.nearmatch.api.answers;

import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.Flat;
import io.nearmatch.json.schema.OmitNull;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answers of search. */
public final class SearchAnswers {
    private SearchAnswers() {}

    /** The answer for one pattern. */
    public record SearchResponse(
            @Doc("The engine that ran.") String algorithm,
            @Flat SearchResult result) {
        public List<SearchMatch> matches() {
            return result.matches();
        }

        public boolean truncated() {
            return result.truncated();
        }
    }

    /** The answer for many patterns. */
    public record SearchBatchResponse(
            @Doc("The engine that ran.") String algorithm,

            @Doc("One for each pattern, in order.") List<SearchResult> results) {}

    /** One pattern's matches. */
    public record SearchResult(
            @Doc("The matches, by end.") List<SearchMatch> matches,

            @Doc("Whether limit left matches out.") boolean truncated,

            @OmitNull @Nullable ItemError error) {}

    /** A span that is within the bound of the pattern. */
    public record SearchMatch(
            @Doc("Where the span starts in the text as sent, from 0.")
            long start,

            @Doc("Where it ends, exclusive.") long end,

            @Doc("The span's distance from the pattern.") BigDecimal distance,

            @Doc("The span as sent; in a sequence, the forward residues in capitals.")
            String text,

            @Flat SpanLines lines,

            @Flat SpanRecord source,

            @Doc("With bothStrands, + or -.") @OmitNull @Nullable
            String strand,

            @Doc("For an overhang, where the piece that matched starts in the pattern as sent.") @OmitNull @Nullable
            Integer patternStart,

            @Doc("For an overhang, where that piece ends, exclusive.") @OmitNull @Nullable
            Integer patternEnd,

            @Doc("With context, the sum of the distances of before and after from the text around the span.")
            @OmitNull
            @Nullable
            Long contextDistance,

            @Doc("A cheapest alignment, if one was asked for.") @OmitNull @Nullable
            List<AlignmentStep> alignment)
            implements Located {}
}
