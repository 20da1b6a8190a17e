package io.nearmatch.web.options;

import io.nearmatch.core.text.span.Boundary;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Which spans there are at all. */
public record BoundaryOption(
        @Schema(
                description =
                        "word: a span splits no word. line: a span is whole lines, blanks at their ends aside. By default any in search, and word in mentions.",
                allowableValues = {"any", "word", "line"})
        @Nullable
        String boundary) {

    public Boundary orElse(Boundary otherwise) {
        return Fields.choice("boundary", boundary, otherwise);
    }
}
