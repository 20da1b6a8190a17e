package io.nearmatch.web.options;

import io.nearmatch.json.Limited;
import io.nearmatch.json.ListLimit;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.function.Function;

/** What a batch has where its single request has a pattern. */
public record PatternBatch(
        @Schema(description = "Up to 100,000 patterns.") @Limited(ListLimit.BATCH)
        List<String> patterns) {

    public int size() {
        return patterns.size();
    }

    /** A refusal names the pattern by its index. */
    public <T> List<T> each(Function<String, T> step) {
        return Fields.eachItem("patterns", patterns, step);
    }
}
