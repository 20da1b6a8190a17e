package io.nearmatch.web.answers;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.nearmatch.core.text.span.Span;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What lineNumbers adds to a match. */
public record SpanLines(
        @Schema(description = "With lineNumbers, the line of the span's first character, from 1.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Integer line,

        @Schema(description = "With lineNumbers, the line of its last character.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Integer endLine) {

    private static final SpanLines NONE = new SpanLines(null, null);

    public static SpanLines of(Span span) {
        Span.Lines lines = span.lines();
        return lines == null ? NONE : new SpanLines(lines.first(), lines.last());
    }
}
