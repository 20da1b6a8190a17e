package io.nearmatch.web.answers;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.nearmatch.core.text.span.Span;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Which file of a folder, or which sequence, a match is in. */
public record SpanRecord(
        @Schema(
                description =
                        "In a folder, the file's path inside it; in FASTA and FASTQ, the first word of the header. Offsets and lines are this record's.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        String record,

        @Schema(description = "The record's place in the text or folder, from 0, since names can repeat.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Integer recordIndex) {

    private static final SpanRecord NONE = new SpanRecord(null, null);

    public static SpanRecord of(Span span) {
        Span.Source source = span.source();
        return source == null ? NONE : new SpanRecord(source.name(), source.index());
    }
}
