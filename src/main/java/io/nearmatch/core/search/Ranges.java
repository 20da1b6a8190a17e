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

    /** The positions in them, with a run-up for each range. */
    public static long positions(LongList ranges, int runUp) {
        long positions = 0;
        for (int i = 0; i < ranges.size(); i++) {
            positions += (long) runUp + LongList.minor(ranges.get(i)) - LongList.major(ranges.get(i)) + 1;
        }
        return positions;
    }
}
