package io.nearmatch.bench;

/** Stops a run whose answers are wrong. */
final class Checks {
    private Checks() {}

    static void requireSame(String job, Object ours, Object theirs) {
        if (!ours.equals(theirs)) {
            throw new IllegalStateException(job + ": the answers differ.\n  ours:   " + ours + "\n  theirs: " + theirs);
        }
    }
}
