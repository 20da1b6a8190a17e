package io.nearmatch.task.options;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.cost.Measure;
import io.nearmatch.core.cost.Score;
import io.nearmatch.json.schema.Doc;
import org.jspecify.annotations.Nullable;

/** Whether matches come with their edits. */
public record AlignmentOption(
        @Doc("Whether each match lists the steps of a cheapest alignment.") @Nullable
        Boolean alignment) {

    public boolean isWanted() {
        return Boolean.TRUE.equals(alignment);
    }

    /** For a route that also takes scores. */
    public boolean isWanted(Measure measure) {
        if (isWanted() && measure instanceof Score) {
            throw Refusal.invalid("alignment: " + measure.metricName()
                    + " is a score, and has no edits to list. Leave alignment out, or use an edit metric such as osa.");
        }
        return isWanted();
    }
}
