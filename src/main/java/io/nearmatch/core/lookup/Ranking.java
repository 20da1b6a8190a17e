package io.nearmatch.core.lookup;

import io.nearmatch.core.cost.Costs;

/** The order of a lookup's matches. The weight is what a factor of e in the counts is worth, in edits. */
public record Ranking(By by, double countWeight) {
    public static final double USUAL_WEIGHT = 0.08;
    public static final Ranking BY_DISTANCE = new Ranking(By.DISTANCE, 0);

    public enum By {
        DISTANCE,
        SIMILARITY,
        LIKELIHOOD
    }

    /** What likelihood adds to a distance, in thousandths, for an entry of this {@code Frequencies.rarity}. */
    long penalty(double rarity) {
        return (long) (countWeight * rarity * Costs.UNIT + 0.5);
    }
}
