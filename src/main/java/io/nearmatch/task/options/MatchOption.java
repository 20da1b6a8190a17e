package io.nearmatch.task.options;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Measure;
import io.nearmatch.core.text.Extent;
import io.nearmatch.json.schema.Doc;
import org.jspecify.annotations.Nullable;

/** How much of a text or entry has to fit. */
public record MatchOption(
        @Doc(
                value = "How much of the text or entry has to fit the pattern: the whole (the default), its nearest"
                        + " prefix, or its nearest part. With the last two, similarity is relative to the pattern's"
                        + " length, and a lookup's ties go to the shorter entry.",
                oneOf = {"whole", "prefix", "part"})
        @Nullable
        String match) {
    public Measure apply(Measure measure) {
        Extent extent = Fields.choice("match", match, Extent.WHOLE);
        if (measure instanceof CostModel model) {
            return model.over(extent);
        }
        if (extent != Extent.WHOLE) {
            throw Refusal.invalid("match: " + measure.metricName()
                    + " is a score of whole strings. Leave match out, or use an edit metric such as osa.");
        }
        return measure;
    }
}
