package io.nearmatch.task.distance;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.cost.Measure;
import io.nearmatch.core.cost.Score;
import io.nearmatch.json.schema.Doc;
import org.jspecify.annotations.Nullable;

/** Whether a batch's answer adds its pairs up. */
record SummaryOption(
        @Doc("Whether to add the error rate and the commonest edits over the pairs that matched, with each text as the"
                + " reference. With unit word it is the word error rate.")
        @Nullable
        Boolean summary) {

    boolean isWanted(Measure measure) {
        boolean wanted = Boolean.TRUE.equals(summary);
        if (wanted && measure instanceof Score) {
            throw Refusal.invalid("summary: " + measure.metricName() + " is a score, and has no edits to count."
                    + " Leave summary out, or use an edit metric such as levenshtein.");
        }
        return wanted;
    }
}
