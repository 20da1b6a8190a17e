package io.nearmatch.core.distance.align;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.distance.EditScript;
import io.nearmatch.core.distance.EditStep;
import io.nearmatch.core.distance.EditStep.Op;
import io.nearmatch.core.distance.Moves;
import io.nearmatch.core.distance.Section;
import io.nearmatch.core.distance.Traceback;
import io.nearmatch.core.distance.unit.UnitEdits;
import io.nearmatch.core.distance.unit.Widening;
import java.util.Arrays;
import java.util.List;

/** Alignments of pairs whose distance is known, by the fastest method for their costs, in linear memory. */
public final class Aligner implements Traceback {
    private final Work work;
    private final UnitEdits unitEdits;
    private final Hirschberg hirschberg;

    public Aligner(Work work) {
        this.work = work;
        this.unitEdits = new UnitEdits(Widening.Method.CHEAPER, work);
        this.hirschberg = new Hirschberg(work);
    }

    @Override
    public List<EditStep> align(int[] text, int[] pattern, Costs costs, long distance) {
        EditScript script = new EditScript(text, pattern, costs, work);
        if (text.length == pattern.length && substitutions(text, pattern, costs, distance, work) == distance) {
            for (int i = 0; i < text.length; i++) {
                if (text[i] != pattern[i]) {
                    script.matchUpTo(i);
                    script.add(Op.SUBSTITUTE);
                }
            }
        } else if (costs.kind().hasUnitGaps()) {
            unitEdits.align(script, costs, (int) (distance / Costs.UNIT), true);
        } else {
            hirschberg.align(script, distance);
        }
        if (script.price() != distance) {
            throw new IllegalStateException("No alignment has the given distance");
        }
        return script.finish();
    }

    /** The same for sections that cover the pattern in order. Text between them is skipped, and text before them left out. */
    public List<EditStep> align(int[] text, int[] pattern, Costs costs, List<Section> sections) {
        EditScript script = new EditScript(text, pattern, costs, work);
        for (Section section : sections) {
            script.skipTo(section.textFrom());
            if (section.cost() == 0 || !costs.kind().hasUnitGaps()) {
                hirschberg.align(script, section);
            } else {
                alignApart(script, section);
            }
        }
        List<EditStep> steps = script.finish();
        return steps.subList(sections.get(0).textFrom() > 0 ? 1 : 0, steps.size());
    }

    /** Unit costs do not depend on a section's neighbours, so the fast methods can take it as a pair of its own. */
    private void alignApart(Moves script, Section section) {
        try (Work.Scope scratch = work.scope()) {
            scratch.reserve(Integer.BYTES
                    * ((long) section.textTo() - section.textFrom() + section.patternTo() - section.patternFrom()));
            int[] text = Arrays.copyOfRange(script.text, section.textFrom(), section.textTo());
            int[] pattern = Arrays.copyOfRange(script.pattern, section.patternFrom(), section.patternTo());
            Moves relay = new Moves(text, pattern, script.costs, scratch) {
                @Override
                public void edited(Op op, int textFrom, int textTo, int patternFrom, int patternTo, long cost) {
                    script.matchUpTo(section.textFrom() + textFrom);
                    script.add(op);
                }
            };
            unitEdits.align(relay, script.costs, (int) (section.cost() / Costs.UNIT), true);
            script.matchUpTo(section.textTo());
        }
    }

    /**
     * The length of the text's suffix at this distance from the pattern, where no suffix is nearer. Of several, it is
     * the closest to the pattern's length, then the shorter.
     */
    public int suffixLength(int[] text, int[] pattern, Costs costs, long distance) {
        int length = costs.kind().hasUnitGaps()
                ? unitEdits.suffixLength(text, pattern, costs, (int) (distance / Costs.UNIT))
                : hirschberg.suffixLength(text, pattern, costs, distance);
        if (length < 0) {
            throw new IllegalStateException("No suffix has the given distance");
        }
        return length;
    }

    /** The price of pairing off two strings of one length, if it is within the bound; otherwise a larger number. */
    private static long substitutions(int[] text, int[] pattern, Costs costs, long bound, Work work) {
        long price = 0;
        for (int i = 0; i < text.length && price <= bound; i++) {
            if (text[i] != pattern[i]) {
                price += costs.substitute(text[i], pattern[i]);
            }
            work.tick(1);
        }
        return price;
    }
}
