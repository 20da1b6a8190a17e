package io.nearmatch.core.clusters;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.Comparer;
import io.nearmatch.core.distance.lanes.LanePattern;
import io.nearmatch.core.distance.lanes.WeightedLanes;
import io.nearmatch.core.distance.table.GuidedBand;
import io.nearmatch.core.distance.unit.UnitEngine;
import io.nearmatch.core.list.Dictionary;
import org.jspecify.annotations.Nullable;

/** Tells whether either of two entries, as the pattern, has the other within the bound. */
final class EditLinks {
    private final ClusterJob job;
    private final CostModel model;
    private final Comparer comparer;
    private final Work work;
    private @Nullable WeightedLanes lanes;

    EditLinks(ClusterJob job, Work work) {
        this.job = job;
        this.model = job.model();
        this.work = work;
        this.comparer =
                (model.kind().hasUnitGaps() ? UnitEngine.ADAPTIVE : new GuidedBand()).open(new CellStats(), work);
    }

    void joinAmong(int place, int from, int to, Forest forest) {
        for (int other = from; other < to; other++) {
            join(place, other, forest);
        }
    }

    /**
     * Joins the entry with at least those of the others that it has within the bound as the pattern. They go by length.
     * Returns how many are not in its cluster then.
     */
    int joinAmong(int place, LongList others, Forest forest) {
        Dictionary entries = job.distinct.dictionary;
        if (model.kind() == CostKind.WEIGHTED && others.size() > 0 && entries.longest() <= WeightedLanes.LONGEST) {
            return joinByLanes(place, others, forest);
        }
        int apart = 0;
        for (int i = 0; i < others.size(); i++) {
            apart += join(place, (int) others.get(i), forest) ? 0 : 1;
        }
        return apart;
    }

    private int joinByLanes(int place, LongList others, Forest forest) {
        Dictionary entries = job.distinct.dictionary;
        if (lanes == null) {
            lanes = new WeightedLanes(model, work);
        }
        int apart = 0;
        try (Work.Scope scratch = work.scope()) {
            LanePattern pattern = lanes.prepare(entries.symbols(place, scratch), scratch);
            int[] inLane = scratch.ints(lanes.capacity());
            for (int i = 0; i < others.size(); ) {
                for (lanes.clear(); i < others.size() && !lanes.isFull(); i++) {
                    int other = (int) others.get(i);
                    if (!forest.areJoined(place, other)) {
                        inLane[lanes.size()] = other;
                        lanes.add(entries.symbols(), entries.start(other), entries.start(other + 1));
                    }
                }
                lanes.compare(pattern, bound((int) others.get(i - 1), place));
                for (int lane = 0; lane < lanes.size(); lane++) {
                    if (lanes.floor(lane) > bound(inLane[lane], place)) {
                        apart++;
                    } else if (lanes.isExact(lane)) {
                        forest.join(place, inLane[lane]);
                    } else {
                        apart += join(place, inLane[lane], forest) ? 0 : 1;
                    }
                }
            }
        }
        return apart;
    }

    private long bound(int text, int pattern) {
        return job.bound.forPair(model, job.distinct.dictionary.length(text), job.distinct.dictionary.length(pattern));
    }

    /** Joins the two if they are linked, and returns whether they are now in one cluster. */
    boolean join(int place, int other, Forest forest) {
        work.tick(5);
        if (forest.areJoined(place, other)) {
            return true;
        }
        boolean linked = areLinked(place, other);
        if (linked) {
            forest.join(place, other);
        }
        return linked;
    }

    private boolean areLinked(int first, int second) {
        try (Work.Scope scratch = work.scope()) {
            // Places go by length.
            int[] shorter = job.distinct.dictionary.symbols(Math.min(first, second), scratch);
            int[] longer = job.distinct.dictionary.symbols(Math.max(first, second), scratch);
            work.tick(150);
            return isWithin(shorter, longer) || !job.isSymmetric() && isWithin(longer, shorter);
        }
    }

    private boolean isWithin(int[] text, int[] pattern) {
        long bound = job.bound.forPair(model, text.length, pattern.length);
        return comparer.distance(text, pattern, model.forPattern(pattern.length), bound) <= bound;
    }
}
