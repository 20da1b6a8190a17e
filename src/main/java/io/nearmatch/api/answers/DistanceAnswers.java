package io.nearmatch.api.answers;

import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.Flat;
import io.nearmatch.json.schema.OmitNull;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answers of distance. */
public final class DistanceAnswers {
    private DistanceAnswers() {}

    /** The answer for one pair. */
    public record DistanceResponse(
            @Doc("The engine that ran.") String algorithm,
            @Flat DistanceResult result,

            @OmitNull @Nullable Stats stats,

            @Flat TableAnswer table) {
        public boolean matched() {
            return result.matched();
        }

        public @Nullable BigDecimal distance() {
            return result.distance();
        }

        public @Nullable Double similarity() {
            return result.similarity();
        }

        public @Nullable List<AlignmentStep> alignment() {
            return result.alignment();
        }
    }

    /** The answer for many pairs. */
    public record DistanceBatchResponse(
            @Doc("The engine that ran.") String algorithm,

            @Doc("One for each pair, in order.") List<DistanceResult> results,

            @OmitNull @Nullable Stats stats,

            @OmitNull @Nullable Summary summary) {}

    /** A batch added up. */
    @Doc("If asked for: the totals over the pairs that matched, with each text as the reference.")
    public record Summary(
            @Doc("The sum of the distances.") BigDecimal distance,

            @Doc("The sum of the texts' lengths, as compared.")
            long textLength,

            @Doc("distance over textLength, in four decimals; null if that is 0.") @Nullable
            Double errorRate,

            @Doc("How many units of the texts became others.")
            long substitutions,

            @Doc("How many units only the patterns have.") long insertions,
            @Doc("How many units only the texts have.") long deletions,

            @Doc("How many pairs of neighbours were swapped.")
            long transpositions,

            @Doc("The 100 commonest edits, the commonest first.")
            List<CountedEdit> edits) {}

    /** An edit, and how often a batch's alignments have it. */
    public record CountedEdit(
            @Doc(
                    value = "What the edit does.",
                    oneOf = {"substitute", "insert", "delete", "transpose"})
            String op,

            @Doc("Its part of the compared text.") String text,
            @Doc("Its part of the compared pattern.") String pattern,
            @Doc("How often it occurs.") long count) {}

    /** One pair's distance. */
    public record DistanceResult(
            @Doc("Whether the distance is within the bound.")
            boolean matched,

            @Doc("The cost of a cheapest alignment, or 1 less a score; null unless matched.") @Nullable
            BigDecimal distance,

            @Doc("1 less the distance over the longer length, or the score. From 0 to 1; null unless matched.")
            @Nullable
            Double similarity,

            @Doc("A cheapest alignment, if one was asked for.") @OmitNull @Nullable
            List<AlignmentStep> alignment,

            @OmitNull @Nullable ItemError error) {}

    /** How much of the table was filled. */
    @Doc("From engines that fill a table; summed over a batch.")
    public record Stats(
            @Doc("The product of the lengths.") long cells,

            @Doc("The cells that pruning passed over.") long skippedCells) {}

    /** The fields that {@code table} adds to an answer. */
    public record TableAnswer(
            @OmitNull @Nullable ComparedPair compared,

            @Doc("If asked for, matched or not: a row for each prefix of the compared text, the empty one first,"
                    + " with a cell for each prefix of the pattern. A cell is what the engine wrote there, or null"
                    + " where it wrote nothing. " + "1000000000 stands for infinity.")
            @OmitNull
            @Nullable
            List<List<@Nullable BigDecimal>> table) {}

    /** The labels of a table. */
    @Doc("With a table: the strings after folding, which label its axes.")
    public record ComparedPair(
            @Doc("A code point, or another unit, for each row after the first.")
            String text,

            @Doc("A code point, or another unit, for each column after the first.")
            String pattern) {}
}
