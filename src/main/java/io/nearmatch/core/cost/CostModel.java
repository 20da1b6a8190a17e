package io.nearmatch.core.cost;

import io.nearmatch.core.text.Extent;
import io.nearmatch.core.text.sequence.Residues;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A request's metric with its overrides and folding applied. Immutable, and shared by the items of a batch. */
public final class CostModel implements Measure {
    private static final int SHORT_PATTERN = 64;

    private final String metricName;
    private final CostKind family;
    private final boolean builtIn;
    private final @Nullable Residues residues;
    private final CostTable table;
    private final Extent extent;

    /** Filled on demand. A race is harmless, since {@link Costs} is immutable. */
    private final Costs[] forShortPatterns = new Costs[SHORT_PATTERN + 1];

    CostModel(String metricName, CostKind family, boolean builtIn, @Nullable Residues residues, CostTable table) {
        this(metricName, family, builtIn, residues, table, Extent.WHOLE);
    }

    private CostModel(
            String metricName,
            CostKind family,
            boolean builtIn,
            @Nullable Residues residues,
            CostTable table,
            Extent extent) {
        this.metricName = metricName;
        this.family = family;
        this.builtIn = builtIn;
        this.residues = residues;
        this.table = table;
        this.extent = extent;
    }

    /** The same prices, for so much of each text. */
    public CostModel over(Extent wanted) {
        return wanted == extent ? this : new CostModel(metricName, family, builtIn, residues, table, wanted);
    }

    public Extent extent() {
        return extent;
    }

    /** Whether some of a text may be left out for nothing. */
    public boolean isPartial() {
        return extent != Extent.WHOLE;
    }

    @Override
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

    /** Null for prose. */
    public @Nullable Residues residues() {
        return residues;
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
        if (isPartial()) {
            return patternLength;
        }
        return family == CostKind.INDEL ? textLength + patternLength : Math.max(textLength, patternLength);
    }

    /** Any longer text has too many gaps to have this similarity, in ten-thousandths, to a pattern of this length. */
    public int longestText(int patternLength, int similarity) {
        double perSymbol = (Score.WHOLE - similarity + 0.5) * Costs.UNIT / Score.WHOLE;
        double gap = (double) forPattern(patternLength).cheapestDelete();
        if (isPartial() || similarity <= 0 || gap <= perSymbol) {
            return Integer.MAX_VALUE;
        }
        double surplus = perSymbol * fullLength(patternLength, patternLength) / (gap - perSymbol);
        return (int) (patternLength + surplus + 1e-3);
    }

    @Override
    public BigDecimal decimal(long distance) {
        return Thousandths.toDecimal(distance);
    }

    @Override
    public double similarity(long distance, int textLength, int patternLength) {
        return similarity(distance, fullLength(textLength, patternLength));
    }

    /** The manual's similarity for a distance in thousandths, rounded half-up to four decimals. */
    public static double similarity(long distance, int fullLength) {
        long whole = Math.max(1, fullLength) * Costs.UNIT;
        return Thousandths.ratio(Math.max(0, whole - distance), whole);
    }

    CostTable table() {
        return table;
    }
}
