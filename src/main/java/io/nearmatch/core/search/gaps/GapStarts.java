package io.nearmatch.core.search.gaps;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.distance.Section;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.rank.AnchoredTable;
import io.nearmatch.core.search.rank.Edges;
import io.nearmatch.core.search.rank.Hit;
import io.nearmatch.core.search.rank.Resolver;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a match with gaps starts, by going back through the parts' ends whose costs add up. The latest starts are
 * tried first, so the walk stops as soon as every other way would be longer than the best, however wide the gaps may be.
 */
final class GapStarts implements Resolver {
    private static final int BYTES_PER_STEP = 200;

    /** The parts from one on, as far as they are settled. */
    private record Chain(Section section, @Nullable Chain rest) {}

    /** One of a part's ends, standing also for the earlier ones down to {@code lowestPlace}. */
    private record PartEnd(int part, int index, int lowestPlace, long cost, Chain rest, long latestStart) {}

    private final Haystack haystack;
    private final Needle needle;
    private final Edges edges;
    private final List<PartEnds> stages;
    private final @Nullable AnchoredTable[] tables;
    private final Work work;

    GapStarts(Haystack haystack, Needle needle, Edges edges, List<PartEnds> stages, Work work) {
        this.haystack = haystack;
        this.needle = needle;
        this.edges = edges;
        this.stages = stages;
        this.work = work;
        work.reserve((long) Long.BYTES * needle.form().parts());
        this.tables = new AnchoredTable[needle.form().parts()];
    }

    @Override
    public @Nullable Hit find(int end, long distance) {
        try (Work.Scope scratch = work.scope()) {
            List<Section> sections = new ArrayList<>();
            for (Chain chain = new Walk(end, scratch).best(distance); chain != null; chain = chain.rest()) {
                sections.add(chain.section());
            }
            if (sections.isEmpty()) {
                throw new IllegalStateException("No span has the given distance");
            }
            Hit hit = edges.hit(sections, distance);
            // A line break is a stretch of its own, and may be all of a match.
            return edges.keepsToItsLine(hit.start(), end) ? hit : null;
        }
    }

    @Override
    public boolean confirmsAll() {
        return !edges.isSingleLine();
    }

    private AnchoredTable table(int part) {
        AnchoredTable table = tables[part];
        if (table == null) {
            table = new AnchoredTable(haystack, needle, stages.get(part).from, stages.get(part).to, true, work);
            tables[part] = table;
        }
        return table;
    }

    private final class Walk {
        private final int end;
        private final int record;
        private final int recordStart;
        private final Work scratch;
        private final PriorityQueue<PartEnd> latestFirst = new PriorityQueue<>(
                Comparator.comparingLong((PartEnd step) -> -step.latestStart()).thenComparingInt(PartEnd::part));
        private final Set<Long> visited = new HashSet<>();
        private @Nullable Chain best;
        private int bestLength;

        Walk(int end, Work scratch) {
            this.end = end;
            this.record = haystack.recordAt(end - 1);
            this.recordStart = haystack.recordStart(record);
            this.scratch = scratch;
        }

        @Nullable
        Chain best(long distance) {
            goBack(stages.size() - 1, end - edges.tail, distance, null);
            while (!latestFirst.isEmpty()
                    && (best == null
                            || end - latestFirst.element().latestStart() - needle.length()
                                    < Math.abs(bestLength - needle.length()))) {
                PartEnd step = latestFirst.remove();
                scratch.release(BYTES_PER_STEP);
                PartEnds ends = stages.get(step.part());
                offer(step.part(), step.index() - 1, step.lowestPlace(), step.cost(), step.rest());
                if (ends.cost(step.index()) == step.cost() && visited.add(LongList.pack(step.part(), step.index()))) {
                    scratch.reserve(BYTES_PER_STEP);
                    goBack(step.part(), ends.place(step.index()) - record, step.cost(), step.rest());
                }
            }
            return best;
        }

        /** {@code cost} is that of this part and all before it. */
        private void goBack(int part, int partEnd, long cost, @Nullable Chain rest) {
            PartEnds ends = stages.get(part);
            int room = partEnd - recordStart - (part == 0 ? edges.head : 0);
            table(part).run(partEnd, room, (length, own) -> {
                if (own > cost || own > needle.form().partBound()) {
                    return;
                }
                int start = partEnd - length;
                Chain chain = new Chain(new Section(start, partEnd, ends.from, ends.to, own), rest);
                int spanLength = end - start + edges.head;
                if (part > 0) {
                    int index = stages.get(part - 1)
                            .lastUpTo((long) start + record - needle.form().leastGap());
                    int lowest = Math.max(recordStart, start - needle.form().mostGap());
                    offer(part - 1, index, lowest + record, cost - own, chain);
                } else if (own == cost
                        && (best == null || edges.fitsBetter(spanLength, bestLength))
                        && edges.opensAt(start - edges.head)) {
                    best = chain;
                    bestLength = spanLength;
                }
            });
        }

        private void offer(int part, int index, int lowestPlace, long cost, Chain rest) {
            scratch.tick(100);
            if (index >= 0 && stages.get(part).place(index) >= lowestPlace) {
                long shortest =
                        Math.max(0, needle.partEnd(part) - cost / needle.costs().cheapestInsert())
                                + (long) part * needle.form().leastGap();
                long latestStart = stages.get(part).place(index) - record - shortest;
                scratch.reserve(BYTES_PER_STEP);
                latestFirst.add(new PartEnd(part, index, lowestPlace, cost, rest, latestStart));
            }
        }
    }
}
