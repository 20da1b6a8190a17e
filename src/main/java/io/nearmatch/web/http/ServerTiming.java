package io.nearmatch.web.http;

import java.math.BigDecimal;
import java.util.concurrent.TimeUnit;

/** The header that tells a caller how long its job ran and waited, in milliseconds with three decimals. */
public final class ServerTiming {
    public static final String HEADER = "Server-Timing";

    private ServerTiming() {}

    static String of(long matchNanos, long queueNanos) {
        return "match;dur=" + millis(matchNanos) + ", queue;dur=" + millis(queueNanos);
    }

    private static String millis(long nanos) {
        return BigDecimal.valueOf(TimeUnit.NANOSECONDS.toMicros(nanos), 3).toPlainString();
    }
}
