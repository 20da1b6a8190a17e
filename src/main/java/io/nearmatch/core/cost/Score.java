package io.nearmatch.core.cost;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The metrics that are similarities and not edits. A distance is what the rounded similarity lacks of {@link #WHOLE}. */
public enum Score implements Measure {
    JARO_WINKLER("jaro-winkler"),
    TRIGRAM("trigram"),
    WORDS("words");

    public static final int WHOLE = 10_000;

    /** It is added before rounding, so that an exact half goes up whatever floating point made of it. */
    private static final double NUDGE = 1e-9;

    private final String metricName;

    Score(String metricName) {
        this.metricName = metricName;
    }

    public static @Nullable Score named(@Nullable String name) {
        for (Score score : values()) {
            if (score.metricName.equals(name)) {
                return score;
            }
        }
        return null;
    }

    /** The names of all metrics, given those of the edit metrics. */
    public static List<String> after(Collection<String> editMetrics) {
        return Stream.concat(editMetrics.stream(), Stream.of(values()).map(Score::metricName))
                .distinct()
                .toList();
    }

    public static int distance(double similarity) {
        return WHOLE - (int) ((similarity + NUDGE) * WHOLE + 0.5);
    }

    public static double similarity(long distance) {
        return (double) (WHOLE - distance) / WHOLE;
    }

    /** No unrounded similarity below this one is within the distance. */
    public static double leastWithin(long distance) {
        return (WHOLE - distance - 0.5) / WHOLE - 2 * NUDGE;
    }

    @Override
    public String metricName() {
        return metricName;
    }

    @Override
    public BigDecimal decimal(long distance) {
        return BigDecimal.valueOf(distance, 4).stripTrailingZeros();
    }

    @Override
    public double similarity(long distance, int textLength, int patternLength) {
        return similarity(distance);
    }
}
