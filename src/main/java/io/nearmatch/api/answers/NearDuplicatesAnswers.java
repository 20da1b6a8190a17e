package io.nearmatch.api.answers;

import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.Flat;
import io.nearmatch.json.schema.OmitNull;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answers of near-duplicates. */
public final class NearDuplicatesAnswers {
    private NearDuplicatesAnswers() {}

    /** The answer for one pattern. */
    public record NearDuplicatesResponse(
            @Doc("The engine that ran.") String algorithm,
            @Flat NearDuplicatesResult result) {
        public List<NearDuplicate> matches() {
            return result.matches();
        }

        public boolean truncated() {
            return result.truncated();
        }
    }

    /** The answer for many patterns. */
    public record NearDuplicatesBatchResponse(
            @Doc("The engine that ran.") String algorithm,

            @Doc("One for each pattern, in order.") List<NearDuplicatesResult> results) {}

    /** One pattern's passages. */
    public record NearDuplicatesResult(
            @Doc("The passages, by start.") List<NearDuplicate> matches,

            @Doc("Whether limit left passages out.") boolean truncated,

            @OmitNull @Nullable ItemError error) {}

    /** A passage that is close to the pattern. */
    public record NearDuplicate(
            @Doc("Where the span starts in the text as sent, from 0.")
            long start,

            @Doc("Where it ends, exclusive.") long end,

            @Doc("The passage's alignment score.") BigDecimal score,

            @Doc("2·LCS over the sum of the lengths.") double similarity,

            @Doc("The passage as sent.") String text,
            @Flat SpanLines lines,
            @Flat SpanRecord source)
            implements Located {}
}
