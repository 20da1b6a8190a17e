package io.nearmatch.core.link;

/** Between probabilities and log odds. */
public final class Odds {
    private static final double SUREST = 30;
    private static final double DECIMALS = 10_000;

    private Odds() {}

    /** Finite and positive, however large the logarithm. */
    public static double of(double logOdds) {
        return Math.exp(Math.max(-SUREST, Math.min(SUREST, logOdds)));
    }

    public static double probability(double logOdds) {
        return 1 / (1 + of(-logOdds));
    }

    public static double log(double probability) {
        return Math.max(-SUREST, Math.min(SUREST, Math.log(probability / (1 - probability))));
    }

    /** To four decimals, as answers have it and as a bound is held against it. */
    public static double rounded(double share) {
        return Math.round(share * DECIMALS) / DECIMALS;
    }
}
