package io.nearmatch.core.lookup;

import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Measure;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.list.EntryComparer;

/** One pattern's lookup. {@code patterns} is how many are still to come, and so would share the cost of an index. */
public record LookupJob(
        Dictionary dictionary, int patterns, int patternLength, Measure measure, long bound, int limit) {
    // One call of Nearest.examine, from the lookup cases of the benchmark's auto grid.
    private static final double NANOS_PER_ENTRY = 100;
    private static final double NANOS_PER_TABLE_CELL = 3;
    private static final double NANOS_PER_BIT_CELL = 0.1;

    /** Spread evenly, lengths would range over four times their mean deviation. */
    private static final double SPREADS_OF_ALL_LENGTHS = 4;

    /** For a job that counts edits. */
    public Costs costs() {
        return ((CostModel) measure).forPattern(patternLength);
    }

    public double meanLength() {
        return Math.max(1.0, dictionary.totalLength()) / Math.max(1, dictionary.size());
    }

    /** The bound as a count of ordinary edits, of which a pattern never needs many more than its length. */
    public double edits() {
        Costs costs = costs();
        long ordinary = Math.min(Costs.UNIT, 2 * Math.min(costs.cheapestInsert(), costs.cheapestDelete()));
        return Math.min(Math.max(patternLength, meanLength()), (double) bound / ordinary);
    }

    /** Roughly what share of the entries their length leaves within the bound. */
    public double shareOfLengths() {
        return Math.min(1, (2 * gaps() + 1) / (1 + SPREADS_OF_ALL_LENGTHS * dictionary.lengthSpread()));
    }

    public double gaps() {
        Costs costs = costs();
        return Math.min(edits(), (double) bound / Math.min(costs.cheapestInsert(), costs.cheapestDelete()));
    }

    public double nanosToExamine() {
        double cells = patternLength * Math.min(meanLength(), 2 * gaps() + 1);
        return NANOS_PER_ENTRY
                + cells * (EntryComparer.usesBits(costs(), patternLength) ? NANOS_PER_BIT_CELL : NANOS_PER_TABLE_CELL);
    }
}
