package io.nearmatch.core.search;

import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.text.span.Boundary;
import org.jspecify.annotations.Nullable;

/** What a request asks of its matches beyond their distance. Strings are as sent, and distances in thousandths. */
public record Layout(
        Boundary boundary,
        @Nullable Gap gap,
        int exactPrefix,
        int exactSuffix,
        @Nullable Context context,
        boolean singleLine,
        @Nullable EditLimits maxEdits,
        RecordEnds ends) {
    public static final Layout FREE = within(Boundary.ANY);

    /** The marker is not empty, and {@code min} is at most {@code max}. */
    public record Gap(String marker, int min, int max, long partBound) {
        public Gap(String marker, int min, int max) {
            this(marker, min, max, Bound.UNBOUNDED);
        }
    }

    /** The bound goes by the length of the two sides together. */
    public record Context(String before, String after, Bound bound) {
        public Context(String before, String after) {
            this(before, after, Bound.NONE);
        }
    }

    /** The most edits of each kind, under levenshtein and without a gap. */
    public record EditLimits(int substitutions, int gaps) {}

    /** With nothing asked of lines, kinds of edit or a record's ends. */
    public Layout(Boundary boundary, @Nullable Gap gap, int exactPrefix, int exactSuffix, @Nullable Context context) {
        this(boundary, gap, exactPrefix, exactSuffix, context, false, null, RecordEnds.FREE);
    }

    public static Layout within(Boundary boundary) {
        return new Layout(boundary, null, 0, 0, null);
    }
}
