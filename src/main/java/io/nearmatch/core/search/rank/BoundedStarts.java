package io.nearmatch.core.search.rank;

import io.nearmatch.core.Work;
import io.nearmatch.core.distance.Section;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Layout;
import io.nearmatch.core.search.Needle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Candidates under a layout without gaps. Those only rule spans out, so any engine's ends for the bare pattern
 * hold all of them, and each is settled by a table that runs back from it.
 */
public final class BoundedStarts implements Resolver, AnchoredTable.Stretches {
    private final Haystack haystack;
    private final Needle needle;
    private final Edges edges;
    private final Work work;
    private final @Nullable LimitedEdits limited;
    private @Nullable AnchoredTable table;

    // The end being settled, and the best span for it so far.
    private int end;
    private int bestLength;
    private long bestDistance;

    public BoundedStarts(Haystack haystack, Needle needle, Edges edges, Layout.@Nullable EditLimits limits, Work work) {
        this.limited = limits == null
                ? null
                : new LimitedEdits(haystack.text(), needle, edges.head, needle.length() - edges.tail, limits, work);
        this.haystack = haystack;
        this.needle = needle;
        this.edges = edges;
        this.work = work;
    }

    @Override
    public boolean confirmsAll() {
        return false;
    }

    @Override
    public boolean mayEndAt(int position) {
        return edges.closesAt(position);
    }

    @Override
    public @Nullable Hit find(int position, long reported) {
        int innerTo = needle.length() - edges.tail;
        int room = position - haystack.startOfRecordAt(position - 1) - edges.head - edges.tail;
        end = position;
        bestDistance = Long.MAX_VALUE;
        if (limited != null) {
            try (Work.Scope scratch = work.scope()) {
                limited.run(end - edges.tail, room, this, () -> bestDistance <= needle.bound(), scratch);
                int inner = bestLength - edges.head - edges.tail;
                return bestDistance > needle.bound()
                        ? null
                        : edges.hit(limited.sections(inner, bestDistance), bestDistance);
            }
        }
        if (reported == 0 || needle.countsMismatches()) {
            accept(innerTo - edges.head, reported);
        }
        if (bestDistance > reported && room >= 0 && !needle.countsMismatches()) {
            if (table == null) {
                table = new AnchoredTable(haystack, needle, edges.head, innerTo, true, work);
            }
            table.run(end - edges.tail, room, this);
        }
        if (bestDistance > needle.bound()) {
            return null;
        }
        Section inner = new Section(end - bestLength + edges.head, end - edges.tail, edges.head, innerTo, bestDistance);
        return edges.hit(List.of(inner), bestDistance);
    }

    @Override
    public void accept(int innerLength, long distance) {
        int length = edges.head + innerLength + edges.tail;
        if ((distance < bestDistance || distance == bestDistance && edges.fitsBetter(length, bestLength))
                && edges.opensAt(end - length)
                && edges.keepsToItsLine(end - length, end)) {
            bestDistance = distance;
            bestLength = length;
        }
    }
}
