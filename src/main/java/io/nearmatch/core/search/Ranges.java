package io.nearmatch.core.search;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;

/** Lists of packed first and last positions, in order and apart. */
public final class Ranges {
    private Ranges() {}

    /** From ranges in any order. */
    public static LongList union(LongList ranges, int joinWithin, Work work) {
        ranges.sort();
        LongList union = new LongList(work);
        for (int i = 0, last = 0; i < ranges.size(); i++) {
            last = Math.max(last, LongList.minor(ranges.get(i)));
            union.addRange(LongList.major(ranges.get(i)), last, joinWithin);
            work.tick(5);
        }
        return union;
    }

    /** Ranges that come within {@code joinWithin} of each other are joined. */
    public static LongList intersection(LongList first, LongList second, int joinWithin, Work work) {
        LongList common = new LongList(work);
        for (int i = 0, j = 0; i < first.size() && j < second.size(); ) {
            int from = Math.max(LongList.major(first.get(i)), LongList.major(second.get(j)));
            int to = Math.min(LongList.minor(first.get(i)), LongList.minor(second.get(j)));
            if (from <= to) {
                common.addRange(from, to, joinWithin);
            }
            if (to == LongList.minor(first.get(i))) {
                i++;
            } else {
                j++;
            }
            work.tick(10);
        }
        return common;
    }

    /** The ends from 1 to the length, as one range. */
    public static LongList all(int length, Work work) {
        LongList ranges = new LongList(work);
        ranges.add(LongList.pack(1, length));
        return ranges;
    }

    /**
     * Cuts {@code [from, to]} into stretches, each of which holds about this many of the ranges' positions, with a run-up for
     * each range. There is none if the ranges have no position there.
     */
    public static LongList cut(LongList ranges, int from, int to, long positions, int runUp, Work work) {
        LongList stretches = new LongList(work);
        long room = 0;
        for (int i = firstReaching(ranges, from); i < ranges.size() && LongList.major(ranges.get(i)) <= to; i++) {
            int last = Math.min(to, LongList.minor(ranges.get(i)));
            for (int next = Math.max(from, LongList.major(ranges.get(i))); next <= last; ) {
                boolean opens = room <= 0;
                room = opens ? positions : room;
                int count = (int) Math.min(room, last + 1 - next);
                stretches.addRange(next, next + count - 1, opens ? 0 : Integer.MAX_VALUE);
                next += count;
                room -= (long) count + runUp;
                work.tick(5);
            }
        }
        return stretches;
    }

    /** The index of the first range that ends at or after this position. */
    public static int firstReaching(LongList ranges, int position) {
        int low = 0;
        int high = ranges.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (LongList.minor(ranges.get(middle)) < position) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The positions in them, with a run-up for each range. */
    public static long positions(LongList ranges, int runUp) {
        long positions = 0;
        for (int i = 0; i < ranges.size(); i++) {
            positions += (long) runUp + LongList.minor(ranges.get(i)) - LongList.major(ranges.get(i)) + 1;
        }
        return positions;
    }
}
