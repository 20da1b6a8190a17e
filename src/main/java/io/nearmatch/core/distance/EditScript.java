package io.nearmatch.core.distance;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.distance.EditStep.Op;
import io.nearmatch.core.text.Dna;
import java.util.ArrayList;
import java.util.List;

/** Turns moves through the table, from left to right, into steps. Neighbouring matches become one. */
final class EditScript {
    /** The step, its two strings, and its counterpart in the response. */
    private static final int BYTES_PER_STEP = 224;

    private final int[] text;
    private final int[] pattern;
    private final Costs costs;
    private final Work work;
    private final List<EditStep> steps = new ArrayList<>();
    private int row;
    private int column;
    private int pendingMatches;

    EditScript(int[] text, int[] pattern, Costs costs, Work work) {
        this.text = text;
        this.pattern = pattern;
        this.costs = costs;
        this.work = work;
    }

    /** A substitution of symbols that match is a match. */
    void add(Op op) {
        if (op == Op.SUBSTITUTE && costs.matches(text[row + pendingMatches], pattern[column + pendingMatches])) {
            pendingMatches++;
            return;
        }
        flushMatches();
        switch (op) {
            case INSERT -> emit(op, 0, 1, costs.insertAt(pattern, column));
            case DELETE -> emit(op, 1, 0, costs.deleteAt(text, row));
            case TRANSPOSE -> emit(op, 2, 2, costs.transpose());
            default -> emit(op, 1, 1, costs.substitute(text[row], pattern[column]));
        }
    }

    List<EditStep> finish() {
        flushMatches();
        return steps;
    }

    private void flushMatches() {
        if (pendingMatches > 0) {
            emit(Op.MATCH, pendingMatches, pendingMatches, 0);
            pendingMatches = 0;
        }
    }

    private void emit(Op op, int textSymbols, int patternSymbols, long cost) {
        work.reserve(BYTES_PER_STEP + 4L * (textSymbols + patternSymbols));
        work.tick(100L + textSymbols);
        steps.add(new EditStep(op, spell(text, row, textSymbols), spell(pattern, column, patternSymbols), cost));
        row += textSymbols;
        column += patternSymbols;
    }

    private String spell(int[] symbols, int from, int count) {
        if (!costs.isDna()) {
            return new String(symbols, from, count);
        }
        StringBuilder letters = new StringBuilder(count);
        for (int i = from; i < from + count; i++) {
            letters.append(Dna.letter(symbols[i]));
        }
        return letters.toString();
    }
}
