package io.nearmatch.core.lookup.sliced;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.UnitBound;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.list.SlicedEntries;
import io.nearmatch.core.list.SlicedEntries.Group;
import io.nearmatch.core.lookup.LookupEngine;
import io.nearmatch.core.lookup.LookupJob;
import io.nearmatch.core.lookup.Nearest;
import io.nearmatch.core.lookup.Shortlist;
import io.nearmatch.core.simd.entry.EntryKernel;
import java.util.List;

/**
 * Fills one entry's table in each bit of a vector, starting with the entries whose length is nearest to the pattern's,
 * so that the bound falls early. O(pattern × dictionary / vector bits) time, whatever the entries hold.
 *
 * <p>Under unit costs that gives the distances. Under others it gives floors, and entries are then measured from the
 * lowest floor up.
 */
public final class SlicedLookup implements LookupEngine {
    // From the lookup cases of the benchmark's auto grid.
    private static final double NANOS_PER_PATTERN = 1500;
    private static final double NANOS_TO_INDEX = 6000;
    private static final double NANOS_TO_SLICE_A_SYMBOL = 4;
    private static final double NANOS_PER_GROUP = 400;
    private static final double NANOS_PER_ROW = 12;
    private static final double NANOS_PER_VECTOR_CELL = 1.5;

    /** With no bound, floors leave this share of a word list to be measured; it falls steeply with the bound. */
    private static final double SHARE_ABOVE_FLOORS = 0.2;

    private static final double STEEPNESS = 4;

    @Override
    public String name() {
        return "vector-scan";
    }

    @Override
    public String description() {
        return "Runs one entry's table in each bit of a vector. Serves every edit metric; weighted ones through a unit-cost"
                + " lower bound.";
    }

    @Override
    public double estimate(LookupJob job) {
        Dictionary dictionary = job.dictionary();
        double edits = (double)
                UnitBound.of(job.costs(), job.patternLength(), job.bound()).edits();
        double groups = 1 + dictionary.size() * job.shareOfLengths() / (Long.SIZE * EntryKernel.BEST.words());
        double row = NANOS_PER_ROW + NANOS_PER_VECTOR_CELL * Math.min(job.meanLength(), job.gaps() + 3);
        double slicing =
                NANOS_TO_SLICE_A_SYMBOL * dictionary.totalLength() * Math.min(1, job.shareOfLengths() * job.patterns());
        double measured = job.costs().kind() == CostKind.WEIGHTED
                ? SHARE_ABOVE_FLOORS * Math.pow(Math.min(1, edits / Math.max(1, job.patternLength())), STEEPNESS)
                : 0;
        return NANOS_PER_PATTERN
                + (dictionary.isSliced() ? 0 : (NANOS_TO_INDEX + slicing) / job.patterns())
                + groups * (NANOS_PER_GROUP + job.patternLength() * row)
                + measured * dictionary.size() * job.nanosToExamine();
    }

    @Override
    public void find(Dictionary dictionary, Nearest nearest, Work work) {
        SlicedEntries entries = dictionary.sliced(work);
        List<Group> groups = entries.groups();
        Sweep sweep = new Sweep(dictionary, entries, nearest, work);
        int longer = 0;
        while (longer < groups.size() && groups.get(longer).longest < nearest.pattern().length) {
            longer++;
        }
        for (int shorter = longer - 1; shorter >= 0 || longer < groups.size(); ) {
            long below = shorter < 0 ? Long.MAX_VALUE : sweep.forcedGaps(groups.get(shorter));
            long above = longer == groups.size() ? Long.MAX_VALUE : sweep.forcedGaps(groups.get(longer));
            if (Math.min(below, above) > nearest.bound()) {
                break;
            }
            sweep.visit(groups.get(below < above ? shorter-- : longer++));
        }
        sweep.examineWaiting(Integer.MAX_VALUE);
    }

    private static final class Sweep implements GroupTables.BitCounters {
        private final Dictionary dictionary;
        private final SlicedEntries entries;
        private final Nearest nearest;
        private final Shortlist shortlist;
        private final Costs costs;
        private final int m;
        private final GroupTables tables;
        private final Work work;

        /** Floors and entries that are still to be measured, from {@link #examined} on. */
        private final LongList waiting;

        private int examined;

        Sweep(Dictionary dictionary, SlicedEntries entries, Nearest nearest, Work work) {
            this.dictionary = dictionary;
            this.entries = entries;
            this.nearest = nearest;
            this.shortlist = nearest.shortlist();
            this.costs = nearest.costs();
            this.m = nearest.pattern().length;
            this.tables =
                    new GroupTables(entries, nearest.pattern(), costs, UnitBound.of(costs, m, nearest.bound()), work);
            this.waiting = new LongList(work);
            this.work = work;
        }

        long forcedGaps(Group group) {
            return costs.forcedGaps(Math.max(group.shortest, Math.min(m, group.longest)), m);
        }

        void visit(Group group) {
            if (group.isSliced()) {
                tables.count(group, shortlist.bound(group.longest), this);
            } else {
                for (int lane = 0; lane < group.to - group.from; lane++) {
                    nearest.examine(entries.entry(group, lane));
                }
            }
            if (shortlist.weighsLengths()) {
                // Floors say little about the ranks of entries of different lengths, so waiting would not pay.
                examineWaiting(Integer.MAX_VALUE);
                waiting.clear();
                examined = 0;
            }
            // A first bound keeps most of the later entries off the list.
            if (examined == 0 && waiting.size() > shortlist.limit()) {
                examineWaiting(shortlist.limit());
            }
        }

        @Override
        public void accept(int entry, int edits) {
            int length = dictionary.length(entry);
            long floor = costs.forcedGaps(length, m) + Math.max(0, edits - Math.abs(length - m)) * tables.unit;
            work.tick(20);
            if (floor > shortlist.wanted(entry)) {
                return;
            }
            if (costs.kind() == CostKind.WEIGHTED) {
                waiting.add(LongList.pack((int) Math.min(Integer.MAX_VALUE, floor), entry));
            } else {
                shortlist.offer(entry, floor);
            }
        }

        void examineWaiting(int count) {
            waiting.sortFrom(examined);
            for (; examined < Math.min(count, waiting.size()); examined++) {
                int floor = LongList.major(waiting.get(examined));
                int entry = LongList.minor(waiting.get(examined));
                if (floor > nearest.bound()) {
                    return;
                }
                if (floor <= shortlist.wanted(entry)) {
                    nearest.examine(entry);
                }
            }
        }
    }
}
