package io.nearmatch.core.cost;

/** The price of each edit, in thousandths, or {@link Costs#NEVER}. Symbols are code points. */
interface CostTable {
    /** For a gap: the metric's own gap for this pattern length applies. */
    long STANDARD_GAP = -1;

    /** The two symbols differ. */
    long substitute(int text, int pattern);

    /** {@code previous} is the pattern's symbol before this one, or {@link Costs#START}. */
    default long insert(int previous, int symbol) {
        return STANDARD_GAP;
    }

    /** {@code previous} is the text's symbol before this one, or {@link Costs#START}. */
    default long delete(int previous, int symbol) {
        return STANDARD_GAP;
    }

    default long transpose() {
        return Costs.NEVER;
    }

    /** What {@link #STANDARD_GAP} stands for. */
    long standardGap(int patternLength);

    /** No substitution of one symbol for a different one costs less. */
    long cheapestSubstitute();

    default long cheapestInsert(long standardGap) {
        return standardGap;
    }

    default long cheapestDelete(long standardGap) {
        return standardGap;
    }
}
