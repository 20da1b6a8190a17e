package io.nearmatch.api.answers;

import io.nearmatch.json.schema.Doc;
import java.math.BigDecimal;

/** A step of an alignment. */
@Doc("One edit, or a run of matches, between the compared strings.")
public record AlignmentStep(
        @Doc(
                value = "What the step does; skip is the text that a gap passes over.",
                oneOf = {"match", "substitute", "insert", "delete", "transpose", "skip"})
        String op,

        @Doc("Its part of the compared text.") String text,

        @Doc("Its part of the compared pattern.") String pattern,

        @Doc("Its part of the distance.") BigDecimal cost) {}
