package io.nearmatch.runtime;

import io.nearmatch.core.Refusal;

/** The ways in which the service can be too busy. Each is a 503, and a {@code reason} of the rejection counter. */
public enum Overload {
    QUEUE_FULL("queue-full", "Every worker is busy and the queue is full."),
    QUEUE_SLOW("queue-slow", "The queue is too long for this request to finish in time."),
    MEMORY("memory", "Other requests hold the memory that this one needs."),
    STOPPING("stopping", "The service is stopping.");

    final String label;
    private final String cause;

    Overload(String label, String cause) {
        this.label = label;
        this.cause = cause;
    }

    public Refusal refusal() {
        return new Refusal(Refusal.Reason.OVERLOADED, cause + " Send it again after the Retry-After delay.");
    }
}
