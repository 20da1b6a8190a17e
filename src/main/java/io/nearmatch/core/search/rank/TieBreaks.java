package io.nearmatch.core.search.rank;

import com.ibm.icu.lang.UCharacter;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.search.Form;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Layout;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.text.SymbolSource;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.span.FoldedText;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What ranks candidates right after their distance: their context, and then whether their lines are the pattern as sent. */
public final class TieBreaks {
    /** One side of the context, without the white space at its joint. */
    private final class ContextSide implements AnchoredTable.Stretches {
        private final int step;
        private final int length;
        private final AnchoredTable table;
        private long least;

        ContextSide(int[] folded, boolean before) {
            int from = 0;
            int to = folded.length;
            while (from < to && UCharacter.isUWhiteSpace(folded[before ? to - 1 : from])) {
                from += before ? 0 : 1;
                to -= before ? 1 : 0;
                work.tick(3);
            }
            this.step = before ? -1 : 1;
            this.length = to - from;
            Needle wanted = new Needle(
                    Arrays.copyOfRange(folded, from, to),
                    Metric.LEVENSHTEIN.model().forPattern(length),
                    length * Costs.UNIT);
            this.table = new AnchoredTable(haystack, wanted, 0, length, before, work);
        }

        /** The edits from the nearest stretch of text on this side of a position, within its record. */
        long editsAt(int position, int record) {
            if (length == 0) {
                return 0;
            }
            SymbolSource symbols = haystack.text();
            int limit = haystack.recordStart(step < 0 ? record : record + 1);
            int joint = position;
            while (joint != limit && UCharacter.isUWhiteSpace(symbols.at(joint + Math.min(0, step)))) {
                joint += step;
                work.tick(3);
            }
            work.expect((double) length / Long.SIZE * Math.min(length, Math.abs(limit - joint)));
            least = Long.MAX_VALUE;
            table.run(joint, Math.abs(limit - joint), this);
            return least / Costs.UNIT;
        }

        @Override
        public void accept(int stretch, long distance) {
            least = Math.min(least, distance);
        }
    }

    private final FoldedText text;
    private final Haystack haystack;
    private final Work work;
    private final ContextSide before;
    private final ContextSide after;
    private final long contextBound;

    public TieBreaks(SearchText.Prose prose, Layout.@Nullable Context context, Folding folding, Work work) {
        this.text = prose.folded();
        this.haystack = prose.haystack();
        this.work = work;
        Layout.Context sent = context == null ? new Layout.Context("", "") : context;
        this.before = new ContextSide(Refusal.naming("context.before", () -> folding.fold(sent.before(), work)), true);
        this.after = new ContextSide(Refusal.naming("context.after", () -> folding.fold(sent.after(), work)), false);
        this.contextBound = sent.bound().forPattern(before.length + after.length);
    }

    /** The sum of the two sides' distances, for a hit that has its tie. */
    public static long contextEdits(Hit hit) {
        return hit.tie() / 2;
    }

    /** The same candidates, with their ties. */
    public Resolver applyTo(Resolver resolver, Form form) {
        return new Resolver() {
            @Override
            public @Nullable Hit find(int end, long reported) {
                Hit hit = resolver.find(end, reported);
                if (hit == null) {
                    return null;
                }
                boolean asSent = form.sentLines() == null || text.linesEqual(hit.start(), end, form.sentLines(), work);
                int record = haystack.recordAt(hit.start());
                long edits = before.editsAt(hit.start(), record) + after.editsAt(end, record);
                return edits * Costs.UNIT > contextBound ? null : hit.withTie(2 * edits + (asSent ? 0 : 1));
            }

            @Override
            public boolean confirmsAll() {
                return resolver.confirmsAll() && contextBound == Bound.UNBOUNDED;
            }

            @Override
            public boolean mayEndAt(int end) {
                return resolver.mayEndAt(end);
            }
        };
    }
}
