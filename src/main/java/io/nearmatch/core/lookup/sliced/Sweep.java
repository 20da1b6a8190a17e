package io.nearmatch.core.lookup.sliced;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.UnitBound;
import io.nearmatch.core.distance.lanes.LanePattern;
import io.nearmatch.core.distance.lanes.WeightedLanes;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.list.SlicedEntries;
import io.nearmatch.core.list.SlicedEntries.Group;
import io.nearmatch.core.lookup.LookupTimings;
import io.nearmatch.core.lookup.Nearest;
import io.nearmatch.core.lookup.Shortlist;
import io.nearmatch.core.text.Extent;
import org.jspecify.annotations.Nullable;

/** One pattern's way through the groups. Entries that have only a floor wait, and are measured from the lowest up. */
final class Sweep implements GroupTables.BitCounters {
    /** Fewer entries do not repay the lanes' prices. */
    private static final int FEWEST_IN_LANES = 4;

    /** Once counts have left too many entries, they are not tried again until the bound is down to this share. */
    private static final double SHARE_FOR_ANOTHER_TRY = 0.75;

    private static final int NONE = -1;

    final Nearest nearest;
    private final Dictionary dictionary;
    private final SlicedEntries entries;
    private final Shortlist shortlist;
    private final Costs costs;
    private final int m;
    private final Work work;

    /** Floors and entries of the latest group that its counts did not rule out. */
    private final LongList survivors;

    /** Floors and entries that are still to be measured, from {@link #examined} on. */
    private final LongList waiting;

    private @Nullable GroupTables tables;
    private @Nullable LanePattern inLanes;
    private long loosestCounted = Long.MAX_VALUE;
    private int examined;

    /** The latest group's entry that was measured ahead of the others. */
    private int examinedEarly = NONE;

    Sweep(Dictionary dictionary, SlicedEntries entries, Nearest nearest, Work work) {
        this.dictionary = dictionary;
        this.entries = entries;
        this.nearest = nearest;
        this.shortlist = nearest.shortlist();
        this.costs = nearest.costs();
        this.m = nearest.pattern().length;
        this.survivors = new LongList(work);
        this.waiting = new LongList(work);
        this.work = work;
    }

    long forcedGaps(Group group) {
        return costs.leastGaps(Math.max(group.shortest, Math.min(m, group.longest)), m);
    }

    /** Deals with the group, unless lanes would do that sooner, if this many patterns share them. */
    boolean settles(Group group, int together) {
        long bound = shortlist.bound(group.shortest, group.longest);
        work.tick(5);
        if (forcedGaps(group) > bound) {
            return true;
        }
        int size = group.to - group.from;
        boolean fitsLanes = costs.kind() == CostKind.WEIGHTED && size >= FEWEST_IN_LANES && m <= GroupLanes.LONGEST;
        if (!group.isSliced()) {
            for (int lane = 0; lane < size && !fitsLanes; lane++) {
                nearest.examine(entries.entry(group, lane));
            }
            return !fitsLanes;
        }
        // Even poor floors point to an entry that is far nearer than the rest, and one such entry fills a list of one.
        boolean seeksOne = shortlist.limit() == 1;
        if (fitsLanes
                && !seeksOne
                && (bound > loosestCounted || UnitBound.of(costs, m, bound).edits() >= m)) {
            return false;
        }
        survivors.clear();
        double few = fitsLanes ? size * shareWorthExamining(group, bound, together) : size;
        tables(bound).count(group, bound, this);
        if (seeksOne && survivors.size() > few) {
            examineLowest();
        }
        if (fitsLanes && survivors.size() > few && stillWanted() > few) {
            loosestCounted = (long) (SHARE_FOR_ANOTHER_TRY * (double) bound);
            return false;
        }
        for (int i = 0; i < survivors.size(); i++) {
            offerFloor(LongList.minor(survivors.get(i)), LongList.major(survivors.get(i)));
        }
        tighten();
        return true;
    }

    /** Up to this share of a group is measured sooner one by one than all of it in lanes. */
    private double shareWorthExamining(Group group, long bound, int together) {
        double gaps = (double) bound / Math.min(costs.cheapestInsert(), costs.cheapestDelete());
        double band = costs.model().extent() == Extent.PART ? group.longest : Math.min(group.longest, gaps + 3);
        return GroupLanes.nanosPerEntry(m, group.longest, band, together)
                / (LookupTimings.EXAMINE_ENTRY + LookupTimings.EXAMINE_CELL * m * band);
    }

    private GroupTables tables(long bound) {
        if (tables == null) {
            tables = new GroupTables(entries, nearest.pattern(), costs, UnitBound.of(costs, m, bound), work);
        }
        return tables;
    }

    @Override
    public void accept(int entry, int edits) {
        int length = dictionary.length(entry);
        int gaps = costs.model().isPartial() ? Math.max(0, m - length) : Math.abs(length - m);
        long floor = costs.leastGaps(length, m) + Math.max(0, edits - gaps) * tables(0).unit;
        work.tick(20);
        if (floor > shortlist.wanted(entry)) {
            return;
        }
        if (tables(0).countsDistances) {
            shortlist.offer(entry, floor);
        } else {
            survivors.add(pack(floor, entry));
        }
    }

    private static long pack(long floor, int entry) {
        return LongList.pack((int) Math.max(0, Math.min(Integer.MAX_VALUE, floor)), entry);
    }

    private void examineLowest() {
        long lowest = Long.MAX_VALUE;
        for (int i = 0; i < survivors.size(); i++) {
            lowest = Math.min(lowest, survivors.get(i));
        }
        examinedEarly = LongList.minor(lowest);
        nearest.examine(examinedEarly);
    }

    private int stillWanted() {
        int count = 0;
        for (int i = 0; i < survivors.size(); i++) {
            count += LongList.major(survivors.get(i)) <= shortlist.wanted(LongList.minor(survivors.get(i))) ? 1 : 0;
        }
        return count;
    }

    /** Compares the pattern with the entries that are in the lanes, of which none is longer than given. */
    void compare(WeightedLanes lanes, int[] loaded, int longest) {
        if (inLanes == null) {
            inLanes = lanes.prepare(nearest.pattern(), work);
        }
        long bound = shortlist.bound(0, longest);
        lanes.compare(inLanes, bound);
        work.fill(lanes.filledCells());
        for (int lane = 0; lane < lanes.size(); lane++) {
            long floor = lanes.floor(lane);
            if (floor <= bound && loaded[lane] != examinedEarly) {
                if (lanes.isExact(lane)) {
                    shortlist.offer(loaded[lane], floor);
                } else {
                    offerFloor(loaded[lane], floor);
                }
            }
        }
        tighten();
    }

    private void offerFloor(int entry, long floor) {
        if (entry != examinedEarly && floor <= shortlist.wanted(entry)) {
            waiting.add(pack(floor, entry));
        }
    }

    private void tighten() {
        if (shortlist.weighsLengths()) {
            // Floors say little about the ranks of entries of different lengths, so waiting would not pay.
            finish();
            waiting.clear();
            examined = 0;
        }
        // A first bound keeps most of the later entries off the list.
        if (examined == 0 && waiting.size() > shortlist.limit()) {
            examineWaiting(shortlist.limit());
        }
    }

    void finish() {
        examineWaiting(Integer.MAX_VALUE);
    }

    private void examineWaiting(int count) {
        waiting.sortFrom(examined);
        for (; examined < Math.min(count, waiting.size()); examined++) {
            int floor = LongList.major(waiting.get(examined));
            int entry = LongList.minor(waiting.get(examined));
            if (floor > nearest.bound()) {
                break;
            }
            if (floor <= shortlist.wanted(entry)) {
                nearest.examine(entry);
            }
        }
        // If even the lowest floor is too high, all are.
        if (examined == 0) {
            waiting.clear();
        }
    }
}
