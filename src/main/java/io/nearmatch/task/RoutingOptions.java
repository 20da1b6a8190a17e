package io.nearmatch.task;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Router;
import io.nearmatch.json.schema.Doc;
import org.jspecify.annotations.Nullable;

/** Who answers, and by when. Every request has these. */
public record RoutingOptions(
        @Doc("An engine from /v1/algorithms. The default, auto, picks the fastest that applies.") @Nullable
        String algorithm,

        @Doc("The deadline, queue time included. 10,000 by default, and at most 60,000.") @Nullable
        Integer timeoutMillis) {

    public boolean isAuto() {
        return Router.isAuto(algorithm);
    }

    /** {@code ceiling} says how far the door lets the deadline be raised. */
    public static Refusal late(long millis, String ceiling) {
        return new Refusal(
                Refusal.Reason.DEADLINE_EXCEEDED,
                "timeoutMillis: the " + millis + " ms ran out. Raise it" + ceiling
                        + ", lower the bound, or send less.");
    }
}
