package io.nearmatch.core.distance;

/** One edit, or a run of matches, between the compared strings. The cost is in thousandths. */
public record EditStep(Op op, String text, String pattern, long cost) {
    public enum Op {
        MATCH,
        SUBSTITUTE,
        INSERT,
        DELETE,
        TRANSPOSE,

        /** Text that a gap passes over, or that lies outside a prefix or part. */
        SKIP
    }
}
