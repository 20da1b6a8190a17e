package io.nearmatch.web.options;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.nearmatch.core.Work;
import io.nearmatch.json.Items;
import io.nearmatch.json.Limited;
import io.nearmatch.json.ListLimit;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Objects;

/** What a batch has where its single request has a pattern. */
public record PatternBatch(
        @Schema(description = "Up to 100,000 patterns. A null needs skipInvalid.", implementation = String[].class)
        @Limited(ListLimit.BATCH)
        Items<String> patterns,

        @JsonUnwrapped SkipOption skip) {

    public Batch open(Work work) {
        return skip.open("patterns", patterns.values().size(), patterns.faults(), work);
    }

    /** The item must be valid. */
    public String pattern(int index) {
        return Objects.requireNonNull(patterns.values().get(index));
    }
}
