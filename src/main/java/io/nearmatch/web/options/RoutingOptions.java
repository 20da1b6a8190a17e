package io.nearmatch.web.options;

import io.nearmatch.core.Router;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Who answers, and by when. Every request has these. */
public record RoutingOptions(
        @Schema(description = "An engine from /v1/algorithms. The default, auto, picks the fastest that applies.")
        @Nullable
        String algorithm,

        @Schema(description = "The deadline, queue time included. 10,000 by default, and at most 60,000.") @Nullable
        Integer timeoutMillis) {

    public boolean isAuto() {
        return Router.isAuto(algorithm);
    }
}
