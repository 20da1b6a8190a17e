package io.nearmatch.core.distance;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.distance.EditStep.Op;
import io.nearmatch.core.text.sequence.Dna;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Spells an alignment's moves as steps. The matches between two edits become one. */
public final class EditScript extends Moves {
    /** The step, its two strings, and its counterpart in the response. */
    private static final int BYTES_PER_STEP = 224;

    private static final String[] LATIN_1 =
            IntStream.range(0, 256).mapToObj(Character::toString).toArray(String[]::new);

    private final List<EditStep> steps = new ArrayList<>();
    private int textSpelled;
    private int patternSpelled;

    public EditScript(int[] text, int[] pattern, Costs costs, Work work) {
        super(text, pattern, costs, work);
    }

    @Override
    public void edited(Op op, int textFrom, int textTo, int patternFrom, int patternTo, long cost) {
        spellMatches(textFrom, patternFrom);
        spellStep(op, textTo, patternTo, cost);
    }

    /** Whatever follows the last edit matches. */
    public List<EditStep> finish() {
        spellMatches(text.length, pattern.length);
        return steps;
    }

    private void spellMatches(int textTo, int patternTo) {
        if (textTo > textSpelled) {
            spellStep(Op.MATCH, textTo, patternTo, 0);
        }
    }

    private void spellStep(Op op, int textTo, int patternTo, long cost) {
        long symbols = (long) textTo - textSpelled + patternTo - patternSpelled;
        work.reserve(BYTES_PER_STEP + Integer.BYTES * symbols);
        work.tick(50 + symbols);
        String ofText = spell(text, textSpelled, textTo);
        boolean same = op == Op.MATCH
                && (costs.residues() == null
                        || Arrays.equals(text, textSpelled, textTo, pattern, patternSpelled, patternTo));
        steps.add(new EditStep(op, ofText, same ? ofText : spell(pattern, patternSpelled, patternTo), cost));
        textSpelled = textTo;
        patternSpelled = patternTo;
    }

    private String spell(int[] symbols, int from, int to) {
        if (from == to) {
            return "";
        }
        if (to - from == 1 && symbols[from] < LATIN_1.length) {
            return LATIN_1[costs.isDna() ? Dna.letter(symbols[from]) : symbols[from]];
        }
        if (!costs.isDna()) {
            return new String(symbols, from, to - from);
        }
        byte[] letters = new byte[to - from];
        for (int i = 0; i < letters.length; i++) {
            letters[i] = (byte) Dna.letter(symbols[from + i]);
        }
        return new String(letters, StandardCharsets.ISO_8859_1);
    }
}
