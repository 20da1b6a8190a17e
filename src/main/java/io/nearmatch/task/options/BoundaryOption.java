package io.nearmatch.task.options;

import io.nearmatch.core.text.span.Boundary;
import io.nearmatch.json.schema.Doc;
import org.jspecify.annotations.Nullable;

/** Which spans there are at all. */
public record BoundaryOption(
        @Doc(
                value =
                        "word: a span splits no word. line: a span is whole lines, blanks at their ends aside. By default any in search, and word in mentions.",
                oneOf = {"any", "word", "line"})
        @Nullable
        String boundary) {

    public Boundary orElse(Boundary otherwise) {
        return Fields.choice("boundary", boundary, otherwise);
    }
}
