package io.nearmatch.core.distance.unit;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.distance.Moves;

/** Distances and alignments under levenshtein, indel and osa, one pair after another. It holds no memory between them. */
public final class UnitEdits {
    /** A match's length is first sought within this many of the pattern's, and an eighth of its edits. */
    private static final int FIRST_SPREAD = 16;

    private final Widening.Method method;
    private final Work work;
    private final Spares spares = new Spares();

    public UnitEdits(Widening.Method method, Work work) {
        this.method = method;
        this.work = work;
    }

    /** The number of edits if it is at most k; otherwise a larger number. */
    int count(int[] text, int[] pattern, Costs costs, int k) {
        // But for the wildcards of sequences the costs are symmetric, and fewer rows make fewer blocks.
        boolean turned = pattern.length > text.length && costs.residues() == null;
        try (Work.Scope scratch = work.scope()) {
            UnitPair pair = UnitPair.trimmed(turned ? pattern : text, turned ? text : pattern, costs, scratch);
            return new Widening(pair, method, false, spares, scratch).edits(k, false);
        }
    }

    /**
     * The same for the strings of {@code moves}, which are told the alignment if it is within k.
     *
     * @param known whether k is the distance
     */
    public int align(Moves moves, Costs costs, int k, boolean known) {
        try (Work.Scope scratch = work.scope()) {
            UnitPair pair = UnitPair.trimmed(moves.text, moves.pattern, costs, scratch);
            Widening widening = new Widening(pair, method, true, spares, scratch);
            int edits = widening.edits(k, known);
            if (edits <= k) {
                widening.replay(edits, moves);
            }
            return edits;
        }
    }

    /** As {@code Aligner.suffixLength}, or -1 if there is none. */
    public int suffixLength(int[] text, int[] pattern, Costs costs, int edits) {
        try (Work.Scope scratch = work.scope()) {
            BandedBlocks blocks =
                    new BandedBlocks(UnitPair.reversed(text, pattern, costs, scratch), false, spares, scratch);
            int spread = Math.min(edits, FIRST_SPREAD + edits / 8);
            int length = blocks.closestPrefix(edits, spread);
            return length < 0 && spread < edits ? blocks.closestPrefix(edits, edits) : length;
        }
    }
}
