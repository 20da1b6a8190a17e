package io.nearmatch.core.search.rank;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.distance.Section;
import io.nearmatch.core.search.Layout;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.text.SymbolSource;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The unit-cost distances of a piece of a needle from the stretches of text that end at one position, with a limit on
 * substitutions and another on gaps. It keeps the furthest row of each diagonal (Ukkonen, 1985) for each pair of counts,
 * reading both strings backwards. Diagonal d holds the stretches that are d longer than their part of the piece.
 */
final class LimitedEdits {
    private static final int NONE = -1;

    private final SymbolSource text;
    private final Needle needle;
    private final int to;
    private final int length;
    private final Layout.EditLimits limits;
    private final Work work;

    /** By the sum of the counts, the number of gaps, and the diagonal plus that number. */
    private final List<int[] @Nullable []> rows = new ArrayList<>();

    private int anchor;

    LimitedEdits(SymbolSource text, Needle needle, int from, int to, Layout.EditLimits limits, Work work) {
        this.text = text;
        this.needle = needle;
        this.to = to;
        this.length = to - from;
        this.limits = limits;
        this.work = work;
    }

    /** Reports stretches by rising distance, until one is taken. {@code room} is how much text there is before the end. */
    void run(int end, int room, AnchoredTable.Stretches stretches, BooleanSupplier isTaken, Work scratch) {
        anchor = end;
        rows.clear();
        for (int edits = 0; edits <= needle.edits() && !isTaken.getAsBoolean(); edits++) {
            int mostGaps = Math.min(edits, limits.gaps());
            scratch.reserve(Long.BYTES * (mostGaps + 1L));
            rows.add(new int[mostGaps + 1][]);
            for (int gaps = Math.max(0, edits - limits.substitutions()); gaps <= mostGaps; gaps++) {
                int[] furthest = scratch.ints(2L * gaps + 1);
                rows.get(edits)[gaps] = furthest;
                for (int diagonal = -gaps; diagonal <= gaps; diagonal++) {
                    furthest[diagonal + gaps] = reach(edits - gaps, gaps, diagonal, room);
                    if (furthest[diagonal + gaps] == length) {
                        stretches.accept(length + diagonal, edits * Costs.UNIT);
                    }
                }
            }
        }
    }

    private int reach(int substitutions, int gaps, int diagonal, int room) {
        int row = substitutions + gaps == 0
                ? 0
                : Math.max(
                        Math.max(
                                after(furthest(substitutions - 1, gaps, diagonal)),
                                furthest(substitutions, gaps - 1, diagonal)),
                        Math.max(
                                furthest(substitutions, gaps - 1, diagonal - 1),
                                after(furthest(substitutions, gaps - 1, diagonal + 1))));
        int last = Math.min(length, room - diagonal);
        row = Math.min(row, last);
        if (row < Math.max(0, -diagonal)) {
            return NONE;
        }
        int first = row;
        while (row < last && matches(row, diagonal)) {
            row++;
        }
        work.tick(20 + 2L * (row - first));
        return row;
    }

    private static int after(int row) {
        return row == NONE ? NONE : row + 1;
    }

    private boolean matches(int row, int diagonal) {
        return needle.costs().matches(text.at(anchor - 1 - row - diagonal), needle.symbols()[to - 1 - row]);
    }

    private int furthest(int substitutions, int gaps, int diagonal) {
        boolean exists = substitutions >= 0 && gaps >= Math.abs(diagonal) && gaps <= limits.gaps();
        int[] known = exists ? rows.get(substitutions + gaps)[gaps] : null;
        return known == null ? NONE : known[diagonal + gaps];
    }

    /** A stretch that the last run reported, with each edit in a section of its own, so that no other can take its place. */
    List<Section> sections(int stretch, long distance) {
        int diagonal = stretch - length;
        int gaps = 0;
        int edits = (int) (distance / Costs.UNIT);
        while (furthest(edits - gaps, gaps, diagonal) < length) {
            gaps++;
        }
        int substitutions = edits - gaps;
        List<Section> sections = new ArrayList<>();
        for (int row = length; row + diagonal > 0 || row > 0 || sections.isEmpty(); ) {
            int textFrom = anchor - row - diagonal;
            int patternFrom = to - row;
            while (row > 0 && row + diagonal > 0 && matches(row - 1, diagonal)) {
                row--;
            }
            long cost = 0;
            if (to - row == patternFrom && (row > 0 || row + diagonal > 0)) {
                cost = Costs.UNIT;
                if (row > 0 && row + diagonal > 0 && furthest(substitutions - 1, gaps, diagonal) >= row - 1) {
                    substitutions--;
                    row--;
                } else {
                    boolean deletes = row + diagonal > 0 && furthest(substitutions, gaps - 1, diagonal - 1) >= row;
                    gaps--;
                    diagonal += deletes ? -1 : 1;
                    row -= deletes ? 0 : 1;
                }
            }
            sections.add(new Section(textFrom, anchor - row - diagonal, patternFrom, to - row, cost));
        }
        return sections;
    }
}
