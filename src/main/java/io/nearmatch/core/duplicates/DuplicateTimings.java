package io.nearmatch.core.duplicates;

/**
 * What {@link PassageFilter} assumes of speeds when it chooses a filter, in nanoseconds. They never change an answer.
 *
 * <p>To measure them again, time a passage of 300 characters in the Bible at a similarity of 0.8, where the sliced filter
 * takes nearly all the time, and patterns of two lengths under a scoring with free gaps, where all the text is combed.
 */
final class DuplicateTimings {
    /** One cell of all the stripes at once. */
    static final double SLICED_CELL = 0.8;

    static final double COMBED_CELL = 0.1;
    static final double COMBED_SYMBOL = 150;

    private DuplicateTimings() {}
}
