package io.nearmatch.api.answers;

import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.OmitNull;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The answers of link and dedupe. Rows count from 0, without the header. */
public final class TableAnswers {
    private TableAnswers() {}

    /** The rows of two tables that describe the same things. */
    public record LinkResponse(
            @Doc("The engine that ran.") String algorithm,

            @Doc("The links, by left row. A left row has at most one.")
            List<Link> links,

            @Doc("Signs that another option would suit these tables better. Left out if there are none.")
            @OmitNull
            @Nullable
            List<String> warnings) {}

    /** A left row and its partner. */
    public record Link(
            @Doc("The left row, from 0.") int left,
            @Doc("The right row, from 0.") int right,

            @Doc("The left row's cell in a column named id, if there is one.") @OmitNull @Nullable
            String leftId,

            @Doc("The right row's cell in a column named id, if there is one.") @OmitNull @Nullable
            String rightId,

            @Doc("The estimated probability that the link is right, from 0 to 1.")
            double confidence,

            @Doc("How alike the two cells are, from 0 to 1, by the left column's name. Null if either is empty.")
            Map<String, @Nullable Double> similarities) {}

    /** The rows of one table that describe the same things. */
    public record DedupeResponse(
            @Doc("The engine that ran.") String algorithm,

            @Doc("The clusters, by their first row. A row with no duplicate is in none.")
            List<RowCluster> clusters) {}

    /** Rows that are duplicates of each other. */
    public record RowCluster(
            @Doc("Two or more rows, from 0, in rising order.")
            List<Integer> rows,

            @Doc("The row that best stands for the others.") int keep,

            @Doc("The estimated probability that its least sure part belongs to the rest, from 0 to 1.")
            double confidence) {}
}
