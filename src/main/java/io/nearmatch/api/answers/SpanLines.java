package io.nearmatch.api.answers;

import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.OmitNull;
import org.jspecify.annotations.Nullable;

/** What lineNumbers adds to a match. */
public record SpanLines(
        @Doc("With lineNumbers, the line of the span's first character, from 1.") @OmitNull @Nullable
        Integer line,

        @Doc("With lineNumbers, the line of its last character.") @OmitNull @Nullable
        Integer endLine) {}
