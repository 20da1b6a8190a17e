package io.nearmatch.core.cost;

import org.jspecify.annotations.Nullable;

/**
 * The price of each edit, in thousandths, or {@link Costs#NEVER}. Symbols are code points.
 *
 * <p>All that a gap's price may take from the previous symbol is whether it is the same; the tries rely on that.
 */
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

    /** Whether every gap costs its {@code cheapestInsert} or {@code cheapestDelete}. */
    default boolean hasUniformGaps() {
        return true;
    }

    /** Whether every substitution costs {@link #cheapestSubstitute}. */
    default boolean hasUniformSubstitutions() {
        return false;
    }

    /** Substitutions laid out as in {@link AsciiGrid}, if they are at hand. */
    default int @Nullable [] asciiSubstitutions() {
        return null;
    }

    /** No substitution of one symbol for a different one costs less. */
    long cheapestSubstitute();

    default long cheapestInsert(long standardGap) {
        return standardGap;
    }

    default long cheapestDelete(long standardGap) {
        return standardGap;
    }
}
