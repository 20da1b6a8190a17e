package io.nearmatch.core.distance.lanes;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.distance.Comparer;
import io.nearmatch.core.distance.DistanceEngine;
import io.nearmatch.core.distance.DistanceJob;
import io.nearmatch.core.distance.DistanceTimings;
import io.nearmatch.core.distance.WordBlock;
import io.nearmatch.core.distance.table.GuidedBand;
import io.nearmatch.core.distance.unit.UnitGuide;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A batch's pairs in {@link WeightedLanes}, those of like length together. */
public final class VectorWeighted implements DistanceEngine {
    /** Fewer pairs do not repay looking up their prices. */
    private static final int SMALLEST_BATCH = 8;

    /** Longer pairs go one at a time, in bands that widen. */
    private static final int LONGEST = 2048;

    /** A shorter pair's whole table takes no longer than its guide. */
    private static final int SHORTEST_GUIDED = 64;

    @Override
    public String name() {
        return "vector-weighted";
    }

    @Override
    public String description() {
        return "Compares a batch's pairs side by side in 16-bit lanes, and very long ones as guided-band does. Serves every"
                + " edit metric.";
    }

    @Override
    public boolean measures(DistanceJob job) {
        return job.countsEdits();
    }

    @Override
    public double estimate(DistanceJob job) {
        Costs costs = job.model().forPattern(1);
        boolean hasGaps = Math.max(costs.cheapestInsert(), costs.cheapestDelete()) < Costs.NEVER;
        return costs.kind() == CostKind.WEIGHTED && hasGaps && job.pairs() >= SMALLEST_BATCH
                ? DistanceTimings.VECTOR_WEIGHTED_PAIR
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public Comparer open(CellStats stats, Work work) {
        return new Pairs(stats, work);
    }

    private static final class Pairs implements Comparer {
        private final CellStats stats;
        private final Work work;
        private final Comparer alone;
        private final UnitGuide guide;
        private final long[] order = new long[WordBlock.CAPACITY];
        private @Nullable WeightedLanes opened;

        Pairs(CellStats stats, Work work) {
            this.stats = stats;
            this.work = work;
            this.alone = new GuidedBand().open(stats, work);
            this.guide = new UnitGuide(work);
        }

        @Override
        public long distance(int[] text, int[] pattern, Costs costs, long bound) {
            return alone.distance(text, pattern, costs, bound);
        }

        @Override
        public int longestInBlock() {
            return LONGEST;
        }

        @Override
        public int screen(int textLength, int patternLength, Costs costs, long bound) {
            return alone.screen(textLength, patternLength, costs, bound);
        }

        @Override
        public void measure(WordBlock block) {
            if (opened == null) {
                opened = new WeightedLanes(block.model, work);
            }
            for (int slot = 0; slot < block.size; slot++) {
                order[slot] = LongList.pack(block.textLength(slot), slot);
            }
            Arrays.sort(order, 0, block.size);
            for (int next = 0; next < block.size; ) {
                try (Work.Scope scratch = work.scope()) {
                    next = measureFrom(next, block, opened, scratch);
                }
            }
        }

        /** Measures one vector of pairs, and returns the place of the first that is left. */
        private int measureFrom(int first, WordBlock block, WeightedLanes lanes, Work scratch) {
            int[] slots = new int[lanes.capacity()];
            LanePattern[] patterns = new LanePattern[slots.length];
            long[] bounds = new long[slots.length];
            int next = first;
            for (lanes.clear(); next < block.size && !lanes.isFull(); next++) {
                int slot = LongList.minor(order[next]);
                int[] text = block.text(slot);
                int[] pattern = block.pattern(slot);
                UnitGuide.Limits limits =
                        limits(text, pattern, block.model.forPattern(pattern.length), block.bounds[slot]);
                if (limits.least() > block.bounds[slot]) {
                    block.distances[slot] = Costs.NEVER;
                    stats.add(text.length, pattern.length, 0);
                } else {
                    slots[lanes.size()] = slot;
                    patterns[lanes.size()] = lanes.prepare(pattern, scratch);
                    bounds[lanes.size()] = Math.min(block.bounds[slot], limits.most());
                    lanes.add(text);
                }
            }
            lanes.compare(patterns, bounds);
            for (int lane = 0; lane < lanes.size(); lane++) {
                int slot = slots[lane];
                if (lanes.floor(lane) > bounds[lane] || lanes.isExact(lane)) {
                    block.distances[slot] = lanes.floor(lane);
                    stats.add(block.textLength(slot), block.patternLength(slot), lanes.filledCells(lane));
                } else {
                    // Its band has the cells that the lane filled, or nearly, so they are counted once.
                    alone.measure(block, slot);
                }
            }
            return next;
        }

        /** The guide looks as far as an edit in three symbols. A wider band would spare little of the table. */
        private UnitGuide.Limits limits(int[] text, int[] pattern, Costs costs, long bound) {
            int shorter = Math.min(text.length, pattern.length);
            long gap = Math.min(Costs.UNIT, Math.min(costs.cheapestInsert(), costs.cheapestDelete()));
            return shorter < SHORTEST_GUIDED || bound < SHORTEST_GUIDED / 4 * gap
                    ? UnitGuide.Limits.NONE
                    : guide.limits(text, pattern, costs, gap * shorter / (3 * UnitGuide.WIDER));
        }
    }
}
