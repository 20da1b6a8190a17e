package io.nearmatch.task.options;

import io.nearmatch.core.Work;
import io.nearmatch.json.Items;
import io.nearmatch.json.schema.Doc;
import io.nearmatch.json.schema.Flat;
import io.nearmatch.json.schema.Limited;
import io.nearmatch.json.schema.ListLimit;
import java.util.Objects;

/** What a batch has where its single request has a pattern. */
public record PatternBatch(
        @Doc("Up to 100,000 patterns. A null needs skipInvalid.") @Limited(ListLimit.BATCH)
        Items<String> patterns,

        @Flat SkipOption skip) {

    public Batch open(Work work) {
        return skip.open("patterns", patterns.values().size(), patterns.faults(), work);
    }

    /** The item must be valid. */
    public String pattern(int index) {
        return Objects.requireNonNull(patterns.values().get(index));
    }
}
