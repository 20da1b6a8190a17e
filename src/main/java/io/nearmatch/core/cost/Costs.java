package io.nearmatch.core.cost;

import io.nearmatch.core.text.sequence.Dna;
import io.nearmatch.core.text.sequence.Residues;
import org.jspecify.annotations.Nullable;

/**
 * The price of every edit, in thousandths, for patterns of one length.
 *
 * <p>A price is at most {@link #DEAREST}, or else {@link #NEVER}. Gaps and swaps cost more than nothing.
 */
public final class Costs {
    public static final long UNIT = 1000;
    public static final long DEAREST = 1000 * UNIT;

    /** A forbidden edit, or no alignment. A few of these can be added without overflow; clamp each cell to it. */
    public static final long NEVER = Long.MAX_VALUE / 8;

    /** The symbol "before" the first of a string. */
    public static final int START = -1;

    private final CostModel model;
    private final CostKind kind;
    private final CostTable table;
    private final @Nullable Residues residues;
    private final boolean dna;
    private final long standardGap;
    private final long transpose;
    private final long cheapestInsert;
    private final long cheapestDelete;
    private final long cheapestSubstitute;

    // These spare inner loops a virtual call for each cell.
    private final boolean uniformGaps;
    private final boolean uniformSubstitutions;
    private final int @Nullable [] asciiSubstitutions;

    Costs(CostModel model, int patternLength) {
        this.model = model;
        this.kind = model.kind();
        this.table = model.table();
        this.residues = model.residues();
        this.dna = residues == Residues.DNA;
        this.standardGap = table.standardGap(patternLength);
        this.transpose = table.transpose();
        this.cheapestInsert = table.cheapestInsert(standardGap);
        this.cheapestDelete = table.cheapestDelete(standardGap);
        this.cheapestSubstitute = table.cheapestSubstitute();
        this.uniformGaps = table.hasUniformGaps();
        this.uniformSubstitutions = table.hasUniformSubstitutions();
        this.asciiSubstitutions = residues != null ? null : table.asciiSubstitutions();
    }

    public CostModel model() {
        return model;
    }

    public CostKind kind() {
        return kind;
    }

    /** Null for prose. Only search and its alignments see sequences. */
    public @Nullable Residues residues() {
        return residues;
    }

    /** Whether symbols are {@link Dna} codes. */
    public boolean isDna() {
        return dna;
    }

    /** Whether pairing the two is no edit at all. A listed substitution may be free without being a match. */
    public boolean matches(int text, int pattern) {
        return text == pattern || residues != null && residues.matches(text, pattern);
    }

    public long substitute(int text, int pattern) {
        if (asciiSubstitutions != null && AsciiGrid.inGrid(text, pattern)) {
            return asciiSubstitutions[text * AsciiGrid.SIZE + pattern];
        }
        if (matches(text, pattern)) {
            return 0;
        }
        return uniformSubstitutions ? cheapestSubstitute : table.substitute(letter(text), letter(pattern));
    }

    /** Adding a pattern symbol; {@code previous} is the one before it in the pattern, or {@link #START}. */
    public long insert(int previous, int symbol) {
        return uniformGaps ? cheapestInsert : gap(table.insert(letter(previous), letter(symbol)));
    }

    /** Dropping a text symbol; {@code previous} is the one before it in the text, or {@link #START}. */
    public long delete(int previous, int symbol) {
        return uniformGaps ? cheapestDelete : gap(table.delete(letter(previous), letter(symbol)));
    }

    public long insertAt(int[] pattern, int index) {
        return uniformGaps ? cheapestInsert : insert(index == 0 ? START : pattern[index - 1], pattern[index]);
    }

    public long deleteAt(int[] text, int index) {
        return uniformGaps ? cheapestDelete : delete(index == 0 ? START : text[index - 1], text[index]);
    }

    /** The least that the gaps between a text and a pattern of these lengths cost, or {@link #NEVER}. */
    public long forcedGaps(int textLength, int patternLength) {
        int surplus = textLength - patternLength;
        if (cheapestDelete == NEVER && surplus > 0 || cheapestInsert == NEVER && surplus < 0) {
            return NEVER;
        }
        // The sign is a coin toss, so it must not be a branch.
        return Math.max(surplus, 0) * cheapestDelete + Math.max(-surplus, 0) * cheapestInsert;
    }

    /** The same where the model may leave some of the text out. */
    public long leastGaps(int textLength, int patternLength) {
        return forcedGaps(model.isPartial() ? Math.min(textLength, patternLength) : textLength, patternLength);
    }

    /**
     * How far an alignment within the bound can stray from the diagonals between its corners, at a gap on the way out
     * and one on the way back. A swap is seen from one further. The bound must pay for the {@link #forcedGaps}.
     */
    public long stray(int textLength, int patternLength, long bound) {
        return (bound - forcedGaps(textLength, patternLength)) / (cheapestInsert + cheapestDelete)
                + (hasSwaps() ? 1 : 0);
    }

    /** Swapping two neighbours, which applies when they equal the pattern's two in the other order. */
    public long transpose() {
        return transpose;
    }

    public boolean hasSwaps() {
        return transpose < NEVER;
    }

    /** For the prices of one metric at two lengths of pattern, in which nothing else can differ. */
    public boolean hasSameGaps(Costs other) {
        return standardGap == other.standardGap;
    }

    public long cheapestEdit() {
        return Math.min(Math.min(cheapestInsert, cheapestDelete), Math.min(cheapestSubstitute, transpose));
    }

    public long cheapestInsert() {
        return cheapestInsert;
    }

    public long cheapestDelete() {
        return cheapestDelete;
    }

    /** A floor for symbols that do not match. It may be zero. */
    public long cheapestSubstitute() {
        return cheapestSubstitute;
    }

    private long gap(long price) {
        return price == CostTable.STANDARD_GAP ? standardGap : price;
    }

    private int letter(int symbol) {
        return dna && symbol != START ? Dna.letter(symbol) : symbol;
    }
}
