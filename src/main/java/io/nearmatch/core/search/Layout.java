package io.nearmatch.core.search;

import io.nearmatch.core.text.span.Boundary;
import org.jspecify.annotations.Nullable;

/** What a request asks of its matches beyond their distance. Strings are as sent. */
public record Layout(
        Boundary boundary,
        @Nullable Gap gap,
        int exactPrefix,
        int exactSuffix,
        @Nullable Context context) {
    public static final Layout FREE = within(Boundary.ANY);

    /** The marker is not empty, and {@code min} is at most {@code max}. */
    public record Gap(String marker, int min, int max) {}

    public record Context(String before, String after) {}

    public static Layout within(Boundary boundary) {
        return new Layout(boundary, null, 0, 0, null);
    }
}
