package io.nearmatch.web.answers;

import io.nearmatch.core.Views;
import io.nearmatch.core.cost.Thousandths;
import io.nearmatch.core.distance.EditStep;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "One edit, or a run of matches, between the compared strings.")
public record AlignmentStep(
        @Schema(
                description = "What the step does; skip is the text that a gap passes over.",
                allowableValues = {"match", "substitute", "insert", "delete", "transpose", "skip"})
        String op,

        @Schema(description = "Its part of the compared text.")
        String text,

        @Schema(description = "Its part of the compared pattern.")
        String pattern,

        @Schema(description = "Its part of the distance.") BigDecimal cost) {

    public static final String DESCRIPTION = "A cheapest alignment, if one was asked for.";

    public static @Nullable List<AlignmentStep> of(@Nullable List<EditStep> steps) {
        return Views.mapOrNull(
                steps,
                step -> new AlignmentStep(
                        spell(step.op()), step.text(), step.pattern(), Thousandths.toDecimal(step.cost())));
    }

    private static String spell(EditStep.Op op) {
        return switch (op) {
            case MATCH -> "match";
            case SUBSTITUTE -> "substitute";
            case INSERT -> "insert";
            case DELETE -> "delete";
            case TRANSPOSE -> "transpose";
            case SKIP -> "skip";
        };
    }
}
