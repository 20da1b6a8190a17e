package io.nearmatch.core;

/**
 * A stateless algorithm that callers can ask for by name.
 *
 * @param <J> what has to be known of a job to tell whether this engine serves it, and how fast
 */
public interface Engine<J> {
    String name();

    /** What it does and what it serves, in a sentence or two for callers. */
    String description();

    boolean supports(J job);

    /** Whether its time depends on what the input holds, so that under {@code auto} it may hand over to a steadier engine. */
    default boolean mayGiveUp() {
        return false;
    }

    /** Rough nanoseconds for a supported job; {@code auto} takes the least. Infinite means only when named. */
    default double estimate(J job) {
        return Double.POSITIVE_INFINITY;
    }
}
