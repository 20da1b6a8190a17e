package io.nearmatch.core.distance;

/** A stretch of a text that is aligned with a stretch of a pattern, and their distance in thousandths. */
public record Section(int textFrom, int textTo, int patternFrom, int patternTo, long cost) {
    /** The same in a text that starts this much later. */
    public Section shifted(int origin) {
        return new Section(textFrom - origin, textTo - origin, patternFrom, patternTo, cost);
    }
}
