package io.nearmatch.core.search;

import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Thousandths;
import io.nearmatch.core.cost.UnitBound;
import io.nearmatch.core.simd.ByteTest;
import io.nearmatch.core.text.sequence.Residues;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** A pattern with its prices and its bound, in thousandths. Engines search for the bare symbols, whatever the form. */
public record Needle(int[] symbols, Costs costs, long bound, Form form) {
    private static final int LONGEST_MATCH = Integer.MAX_VALUE / 4;
    private static final ByteTest ANY_ASCII = new ByteTest(0, 0x80);

    /** Refuses an empty pattern, and a bound that would match everywhere. */
    public static Needle of(int[] symbols, CostModel model, Bound bound, Work work) {
        if (symbols.length == 0) {
            throw Refusal.invalid("it is empty once folded. Send at least one character to search for.");
        }
        Needle needle = new Needle(symbols, model.forPattern(symbols.length), bound.forPattern(symbols.length));
        needle.refuseIfEverywhere(work);
        return needle;
    }

    public Needle(int[] symbols, Costs costs, long bound) {
        this(symbols, costs, bound, Form.PLAIN);
    }

    public void refuseIfEverywhere(Work work) {
        if (matchesEverywhere(work)) {
            throw Refusal.invalid("inserting all of it costs " + Thousandths.toDecimal(priceOfInserting(work))
                    + ", so the bound would match everywhere. Lower maxDistance or maxErrorRate below that.");
        }
    }

    public boolean matchesEverywhere(Work work) {
        return priceOfInserting(work) <= bound;
    }

    /** It stops counting once it is over the bound. */
    private long priceOfInserting(Work work) {
        long price = 0;
        for (int j = 0; j < symbols.length && price <= bound; j++) {
            price += costs.insertAt(symbols, j);
            work.tick(2);
        }
        return price;
    }

    public Needle shaped(Form newForm) {
        return new Needle(symbols, costs, bound, newForm);
    }

    /** What an engine searches for first: the pattern, or one part of it if it has gaps. */
    public Needle lead() {
        return form.parts() == 1 ? this : Anchors.of(this).get(0).needle();
    }

    public int partEnd(int part) {
        return part < form.joints().length ? form.joints()[part] : length();
    }

    int partLength(int part) {
        return partEnd(part) - (part == 0 ? 0 : partEnd(part - 1));
    }

    /** One part by itself. Its first symbol may be cheaper to insert where it stands, and the bound allows for that. */
    public Needle part(int part, long share) {
        int from = partEnd(part) - partLength(part);
        long inPlace = costs.insertAt(symbols, from);
        long allowance = inPlace > share ? 0 : Math.max(0, costs.insert(Costs.START, symbols[from]) - inPlace);
        return new Needle(Arrays.copyOfRange(symbols, from, partEnd(part)), costs, share + allowance);
    }

    public int length() {
        return symbols.length;
    }

    public Needle within(long smallerBound) {
        return new Needle(symbols, costs, smallerBound, form);
    }

    /** No span at this distance is shorter. */
    public int shortestMatch(long distance) {
        return (int) Math.max(1, length() - distance / costs.cheapestInsert());
    }

    /** The bound as a count of unit-cost edits. */
    public int edits() {
        return (int) Math.min(length(), bound / Costs.UNIT);
    }

    /** No span at this distance is longer. */
    public int longestMatch(long distance) {
        return (int) Math.min(
                LONGEST_MATCH, length() + (form.parts() - 1L) * form.mostGap() + distance / costs.cheapestDelete());
    }

    /** Whether the bound affords no edit at all. */
    public boolean isExact() {
        return bound < costs.cheapestEdit();
    }

    /** Whether a match is a window of the pattern's length with few enough mismatches. */
    public boolean countsMismatches() {
        return isExact() || costs.kind() == CostKind.HAMMING;
    }

    public int mismatchesAllowed() {
        return isExact() ? 0 : edits();
    }

    /** Whether a symbol matches only itself, which IUPAC codes for several bases and a protein's X do not. */
    public boolean matchesByEquality() {
        Residues residues = costs.residues();
        for (int j = 0; residues != null && j < symbols.length; j++) {
            if (!residues.isPlain(symbols[j])) {
                return false;
            }
        }
        return true;
    }

    /** Whether whatever {@link #unitBound} takes to match has the same low byte, so that grams can be looked up. */
    public boolean matchesByBytes() {
        return !unitBound().hasLookAlikes(costs) && matchesByEquality();
    }

    public boolean isAnyAminoAcid(int index) {
        return costs.residues() == Residues.PROTEIN && symbols[index] == Residues.ANY_AMINO_ACID;
    }

    /** What the low byte of any text symbol that matches this position passes. */
    public ByteTest testAt(int index) {
        if (isAnyAminoAcid(index)) {
            return ANY_ASCII;
        }
        return costs.isDna() ? new ByteTest(0, ~symbols[index] & 0xFF) : new ByteTest(symbols[index] & 0xFF, 0xFF);
    }

    public UnitBound unitBound() {
        return UnitBound.of(costs, length(), bound);
    }

    /** For a position, tests of which the low byte of any symbol that {@link #unitBound} takes to match passes one. */
    public IntFunction<List<ByteTest>> testsAt(Haystack haystack, Work work) {
        UnitBound units = unitBound();
        if (!units.hasLookAlikes(costs)) {
            return index -> List.of(testAt(index));
        }
        IntFunction<List<ByteTest>> tests =
                units.lookAlikes(costs, haystack.distinctSymbols(work), alike -> lowByteTests(alike, work), work);
        return index -> tests.apply(symbols[index]);
    }

    private static List<ByteTest> lowByteTests(int[] alike, Work work) {
        int[] lowBytes =
                Arrays.stream(alike).map(symbol -> symbol & 0xFF).distinct().toArray();
        work.reserve(24L * lowBytes.length);
        return Arrays.stream(lowBytes).mapToObj(low -> new ByteTest(low, 0xFF)).toList();
    }
}
