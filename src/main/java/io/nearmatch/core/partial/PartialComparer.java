package io.nearmatch.core.partial;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.distance.Alignment;
import io.nearmatch.core.distance.Comparer;
import io.nearmatch.core.distance.EditStep;
import io.nearmatch.core.distance.Traceback;
import io.nearmatch.core.distance.align.Aligner;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.scan.EditColumn;
import io.nearmatch.core.search.scan.MyersBlocks;
import io.nearmatch.core.search.scan.Verifiers;
import io.nearmatch.core.text.Extent;
import io.nearmatch.core.text.Symbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a text's prefix or substring that is nearest to the pattern, as the costs' {@link Extent} says. */
public final class PartialComparer implements Comparer {
    // A table's time grows with its bound, so a loose one is approached in passes.
    private static final long FIRST_BOUND = 32 * Costs.UNIT;
    private static final int WIDENING = 4;

    private static final long BITS_SET_UP = 200;

    /** The first of the nearest ends. It moves on through a tie, so that a last symbol is substituted and not inserted. */
    private static final class NearestEnd implements SearchEngine.Ends {
        private int end;
        private long distance;

        NearestEnd(long ofNothing) {
            distance = ofNothing;
        }

        @Override
        public void accept(int at, long found) {
            if (found < distance || found == distance && end > 0 && at == end + 1) {
                end = at;
                distance = found;
            }
        }

        @Override
        public boolean isSettled() {
            return distance == 0;
        }
    }

    /** A lookup brings the same pattern again and again, so the first one's column and prices are kept. */
    private record Kept(Needle needle, EditColumn column) {}

    private final Work work;
    private @Nullable Kept kept;
    private @Nullable Aligner aligner;

    public PartialComparer(Work work) {
        this.work = work;
    }

    @Override
    public long distance(int[] text, int[] pattern, Costs costs, long bound) {
        return nearestEnd(text, pattern, costs, bound).distance;
    }

    @Override
    public @Nullable Alignment align(int[] text, int[] pattern, Costs costs, long bound, Traceback traceback) {
        NearestEnd nearest = nearestEnd(text, pattern, costs, bound);
        if (nearest.distance > bound) {
            return null;
        }
        List<EditStep> steps = new ArrayList<>();
        try (Work.Scope scratch = work.scope()) {
            scratch.reserve(2L * Integer.BYTES * nearest.end);
            int start = costs.model().extent() == Extent.PREFIX ? 0 : start(text, pattern, costs, nearest);
            skip(text, 0, start, steps);
            steps.addAll(
                    traceback.align(Arrays.copyOfRange(text, start, nearest.end), pattern, costs, nearest.distance));
            skip(text, nearest.end, text.length, steps);
        }
        return new Alignment(nearest.distance, steps);
    }

    private int start(int[] text, int[] pattern, Costs costs, NearestEnd nearest) {
        if (nearest.end == 0 || nearest.distance == 0) {
            return Math.max(0, nearest.end - pattern.length);
        }
        if (aligner == null) {
            aligner = new Aligner(work);
        }
        int from = nearest.end - longestStretch(nearest.end, pattern, costs, nearest.distance);
        return nearest.end
                - aligner.suffixLength(Arrays.copyOfRange(text, from, nearest.end), pattern, costs, nearest.distance);
    }

    private static int longestStretch(int room, int[] pattern, Costs costs, long bound) {
        return (int) Math.min(room, pattern.length + bound / costs.cheapestDelete());
    }

    private void skip(int[] text, int from, int to, List<EditStep> steps) {
        if (from < to) {
            work.reserve((long) Integer.BYTES * (to - from));
            steps.add(new EditStep(EditStep.Op.SKIP, new String(text, from, to - from), "", 0));
        }
    }

    private NearestEnd nearestEnd(int[] text, int[] pattern, Costs costs, long bound) {
        long ofNothing = 0;
        for (int j = 0; j < pattern.length; j++) {
            ofNothing = Math.min(Costs.NEVER, ofNothing + costs.insertAt(pattern, j));
        }
        work.tick(20 + 2L * pattern.length);
        NearestEnd nearest = new NearestEnd(ofNothing);
        long loosest = Math.min(bound, ofNothing);
        if (nearest.isSettled() || costs.leastGaps(text.length, pattern.length) > loosest) {
            return nearest;
        }
        for (long tried = -1; tried < loosest && nearest.distance > tried; ) {
            long next = Math.max(FIRST_BOUND, WIDENING * tried);
            tried = next > loosest / 2 || next > pattern.length * Costs.UNIT ? loosest : next;
            scan(text, new Needle(pattern, costs, tried), nearest);
        }
        return nearest;
    }

    private void scan(int[] text, Needle needle, NearestEnd nearest) {
        Costs costs = needle.costs();
        boolean anchored = costs.model().extent() == Extent.PREFIX;
        int length = anchored ? longestStretch(text.length, needle.symbols(), costs, needle.bound()) : text.length;
        try (Work.Scope scratch = work.scope()) {
            if (Verifiers.fitsBits(needle)) {
                scratch.tick(BITS_SET_UP);
                MyersBlocks blocks = new MyersBlocks(Symbols.of(text, length, scratch), needle, nearest, scratch);
                if (anchored) {
                    blocks.scanAnchored(length);
                } else {
                    blocks.scan(0, 1, length);
                }
                return;
            }
            EditColumn column = columnFor(needle, scratch);
            column.setBound(needle.bound());
            column.restart(0);
            for (int i = 0; i < length && !nearest.isSettled() && !column.isDead(); i++) {
                column.advance(text[i], costs.deleteAt(text, i), anchored ? Costs.NEVER : 0);
                if (column.hasMatch()) {
                    nearest.accept(i + 1, column.distance());
                    column.setBound(nearest.distance);
                }
            }
        }
    }

    private EditColumn columnFor(Needle needle, Work scratch) {
        if (kept == null) {
            kept = new Kept(needle, new EditColumn(needle, 0, needle.length(), false, work));
        }
        return kept.needle.costs().equals(needle.costs()) && Arrays.equals(kept.needle.symbols(), needle.symbols())
                ? kept.column
                : new EditColumn(needle, 0, needle.length(), false, scratch);
    }
}
