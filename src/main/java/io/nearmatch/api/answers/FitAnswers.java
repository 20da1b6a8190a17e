package io.nearmatch.api.answers;

import io.nearmatch.json.schema.Doc;

/** The answer of fitting costs. */
public final class FitAnswers {
    private FitAnswers() {}

    /** A metric under which the frequent errors are cheap. */
    @Doc("Valid as these two fields of a request, and as a file in the data folder's metrics.")
    public record FitResponse(
            @Doc("The metric that the costs override.") String metric, CustomCosts costs) {}
}
