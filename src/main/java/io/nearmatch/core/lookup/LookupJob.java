package io.nearmatch.core.lookup;

import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Measure;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.list.EntryComparer;
import io.nearmatch.core.text.Extent;

/**
 * One pattern's lookup.
 *
 * @param patterns how many are still to come, and so would share the cost of an index; 0 if none may be built
 * @param together how many an engine may be given at once
 */
public record LookupJob(
        Dictionary dictionary, int patterns, int together, int patternLength, Measure measure, long bound, int limit) {

    /** Spread evenly, lengths would range over four times their mean deviation. */
    private static final double SPREADS_OF_ALL_LENGTHS = 4;

    public LookupJob(Dictionary dictionary, int patterns, int patternLength, Measure measure, long bound, int limit) {
        this(dictionary, patterns, 1, patternLength, measure, bound, limit);
    }

    public LookupJob forPattern(int length, long itsBound) {
        return new LookupJob(dictionary, patterns, together, length, measure, itsBound, limit);
    }

    public LookupJob inCompany(int atOnce) {
        return new LookupJob(dictionary, patterns, atOnce, patternLength, measure, bound, limit);
    }

    /** For workers that share the dictionary. */
    public LookupJob withoutIndexing() {
        return new LookupJob(dictionary, 0, together, patternLength, measure, bound, limit);
    }

    /** This pattern's share of building an index that takes this long. */
    public double shareOfIndex(double nanos) {
        return patterns == 0 ? Double.POSITIVE_INFINITY : nanos / patterns;
    }

    /** For a job that counts edits. */
    public Costs costs() {
        return ((CostModel) measure).forPattern(patternLength);
    }

    /** A score is of the whole entry. */
    public Extent extent() {
        return measure instanceof CostModel model ? model.extent() : Extent.WHOLE;
    }

    public double meanLength() {
        return Math.max(1.0, dictionary.totalLength()) / Math.max(1, dictionary.size());
    }

    /** The bound as a count of ordinary edits, of which a pattern never needs many more than its length. */
    public double edits() {
        Costs costs = costs();
        long ordinary = Math.min(Costs.UNIT, 2 * Math.min(costs.cheapestInsert(), costs.cheapestDelete()));
        return Math.min(
                Math.max(patternLength, extent() == Extent.WHOLE ? meanLength() : 0), (double) bound / ordinary);
    }

    /** Roughly what share of the entries their length leaves within the bound. */
    public double shareOfLengths() {
        return extent() != Extent.WHOLE
                ? 1
                : Math.min(1, (2 * gaps() + 1) / (1 + SPREADS_OF_ALL_LENGTHS * dictionary.lengthSpread()));
    }

    public double gaps() {
        Costs costs = costs();
        return Math.min(edits(), (double) bound / Math.min(costs.cheapestInsert(), costs.cheapestDelete()));
    }

    public double nanosToExamine() {
        double cells =
                patternLength * (extent() == Extent.PART ? meanLength() : Math.min(meanLength(), 2 * gaps() + 1));
        return LookupTimings.EXAMINE_ENTRY
                + cells
                        * (EntryComparer.usesBits(costs(), patternLength)
                                ? LookupTimings.EXAMINE_BIT_CELL
                                : LookupTimings.EXAMINE_CELL);
    }
}
