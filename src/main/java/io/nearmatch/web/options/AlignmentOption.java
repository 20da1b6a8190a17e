package io.nearmatch.web.options;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Whether matches come with their edits. */
public record AlignmentOption(
        @Schema(description = "Whether each match lists the steps of a cheapest alignment.") @Nullable
        Boolean alignment) {

    public boolean isWanted() {
        return Boolean.TRUE.equals(alignment);
    }
}
