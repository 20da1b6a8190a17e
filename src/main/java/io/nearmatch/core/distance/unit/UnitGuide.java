package io.nearmatch.core.distance.unit;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.distance.Moves;

/**
 * What a unit-cost alignment says of a weighted distance. Its own weighted price is an upper bound, and its edits at
 * the cheapest price of any are a lower one.
 */
public final class UnitGuide {
    /** The guide's band may be this many times as wide as the weighted one, and still costs a small part of it. */
    public static final int WIDER = 8;

    private static final Costs LEVENSHTEIN = Metric.LEVENSHTEIN.model().forPattern(0);
    private static final Costs OSA = Metric.OSA.model().forPattern(0);
    private static final Costs INDEL = Metric.INDEL.model().forPattern(0);

    /** In thousandths. They are settled once an alignment was found, since a wider search would find the same. */
    public record Limits(long least, long most, boolean settled) {
        public static final Limits NONE = new Limits(0, Costs.NEVER, false);
    }

    private final UnitEdits unitEdits;
    private final Work work;

    public UnitGuide(Work work) {
        this.unitEdits = new UnitEdits(Widening.Method.CHEAPER, work);
        this.work = work;
    }

    /** Looks only as far as a band with this slack repays: where edits are free, the unit distance may be huge. */
    public Limits limits(int[] text, int[] pattern, Costs costs, long slack) {
        long gap = Math.min(costs.cheapestInsert(), costs.cheapestDelete());
        long cheapest = costs.cheapestEdit();
        long affordable = Math.abs(text.length - pattern.length) + WIDER * (slack / gap);
        int k = (int) Math.min(affordable, (long) text.length + pattern.length);
        Costs unit = costs.hasSwaps() ? OSA : costs.cheapestSubstitute() == Costs.NEVER ? INDEL : LEVENSHTEIN;
        Moves moves = new Moves(text, pattern, costs, work);
        int edits = unitEdits.align(moves, unit, k, false);
        return edits > k
                ? new Limits((k + 1L) * cheapest, Costs.NEVER, false)
                : new Limits(edits * cheapest, moves.price(), true);
    }
}
