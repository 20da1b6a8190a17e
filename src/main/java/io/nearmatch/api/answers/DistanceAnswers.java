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

            @OmitNull @Nullable Stats stats) {}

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
            @Doc("A code point for each row after the first.")
            String text,

            @Doc("A code point for each column after the first.")
            String pattern) {}
}
