package io.nearmatch.core.cost;

/** A request's metric with its overrides and folding applied. Immutable, and shared by the items of a batch. */
public final class CostModel {
    private static final int SHORT_PATTERN = 64;

    private final String metricName;
    private final CostKind family;
    private final boolean builtIn;
    private final boolean dna;
    private final CostTable table;

    /** Filled on demand. A race is harmless, since {@link Costs} is immutable. */
    private final Costs[] forShortPatterns = new Costs[SHORT_PATTERN + 1];

    CostModel(String metricName, CostKind family, boolean builtIn, boolean dna, CostTable table) {
        this.metricName = metricName;
        this.family = family;
        this.builtIn = builtIn;
        this.dna = dna;
        this.table = table;
    }

    /** A built-in name or a data file's, so safe as a meter's label. */
    public String metricName() {
        return metricName;
    }

    /** Any override makes a metric {@link CostKind#WEIGHTED}. */
    public CostKind kind() {
        return builtIn ? family : CostKind.WEIGHTED;
    }

    /** Whether no price is overridden. */
    public boolean isBuiltIn() {
        return builtIn;
    }

    public boolean isDna() {
        return dna;
    }

    public boolean hasSwaps() {
        return table.transpose() < Costs.NEVER;
    }

    /** Kim's metrics price a gap by the pattern's length. */
    public Costs forPattern(int patternLength) {
        if (patternLength > SHORT_PATTERN) {
            return new Costs(this, patternLength);
        }
        Costs costs = forShortPatterns[patternLength];
        if (costs == null) {
            costs = new Costs(this, patternLength);
            forShortPatterns[patternLength] = costs;
        }
        return costs;
    }

    /** The length that a similarity is relative to. */
    public int fullLength(int textLength, int patternLength) {
        return family == CostKind.INDEL ? textLength + patternLength : Math.max(textLength, patternLength);
    }

    /** The contract's similarity for a distance in thousandths, rounded half-up to four decimals. */
    public static double similarity(long distance, int fullLength) {
        long whole = Math.max(1, fullLength) * Costs.UNIT;
        return Thousandths.ratio(Math.max(0, whole - distance), whole);
    }

    CostTable table() {
        return table;
    }
}
