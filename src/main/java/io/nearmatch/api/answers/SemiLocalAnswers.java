package io.nearmatch.api.answers;

import io.nearmatch.json.schema.Doc;
import java.math.BigDecimal;
import java.util.List;

/** The answer of semi-local alignment. */
public final class SemiLocalAnswers {
    private SemiLocalAnswers() {}

    /** The scores that were asked for. */
    public record SemiLocalResponse(
            @Doc("The engine that ran.") String algorithm,

            @Doc("One for each query, in order.") List<BigDecimal> scores,

            @Doc("One for each window, from left to right.") List<BigDecimal> windowScores) {}
}
