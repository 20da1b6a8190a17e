package io.nearmatch.core.distance;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.distance.EditStep.Op;

/** Follows an alignment from left to right, and adds up its price. */
public class Moves {
    public final int[] text;
    public final int[] pattern;
    public final Costs costs;
    final Work work;
    private int textDone;
    private int patternDone;
    private long price;

    public Moves(int[] text, int[] pattern, Costs costs, Work work) {
        this.text = text;
        this.pattern = pattern;
        this.costs = costs;
        this.work = work;
    }

    /** The symbols match until this much of the text is used. */
    public final void matchUpTo(int textLength) {
        patternDone += textLength - textDone;
        textDone = textLength;
    }

    /** Passes over the text until this much of it is used. */
    public final void skipTo(int textLength) {
        if (textLength > textDone) {
            advance(Op.SKIP, textLength - textDone, 0, 0);
        }
    }

    /** A substitution of symbols that match is a match. */
    public final void add(Op op) {
        switch (op) {
            case INSERT -> advance(op, 0, 1, costs.insertAt(pattern, patternDone));
            case DELETE -> advance(op, 1, 0, costs.deleteAt(text, textDone));
            case TRANSPOSE -> advance(op, 2, 2, costs.transpose());
            default -> {
                if (costs.matches(text[textDone], pattern[patternDone])) {
                    matchUpTo(textDone + 1);
                } else {
                    advance(op, 1, 1, costs.substitute(text[textDone], pattern[patternDone]));
                }
            }
        }
        work.tick(5);
    }

    /** In thousandths, or {@link Costs#NEVER} if an edit is forbidden. */
    public final long price() {
        return price;
    }

    /** Told of each edit, with the stretches of both strings that it covers. */
    public void edited(Op op, int textFrom, int textTo, int patternFrom, int patternTo, long cost) {}

    private void advance(Op op, int textSymbols, int patternSymbols, long cost) {
        edited(op, textDone, textDone + textSymbols, patternDone, patternDone + patternSymbols, cost);
        textDone += textSymbols;
        patternDone += patternSymbols;
        price = Math.min(Costs.NEVER, price + cost);
    }
}
