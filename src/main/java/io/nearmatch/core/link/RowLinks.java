package io.nearmatch.core.link;

import java.util.List;

/**
 * The links of two tables, by left row.
 *
 * @param outdone the number of left rows that have no link only because a near-equal rival wants their partner too
 */
public record RowLinks(List<Pair> pairs, int outdone) {
    /** The rows as the caller numbers them, and as {@code Rows} does. */
    public record Pair(int left, int right, int distinctLeft, int distinctRight, double confidence) {}
}
