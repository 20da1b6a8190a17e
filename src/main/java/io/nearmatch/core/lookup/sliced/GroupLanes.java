package io.nearmatch.core.lookup.sliced;

import io.nearmatch.core.Work;
import io.nearmatch.core.distance.lanes.WeightedLanes;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.list.SlicedEntries;
import io.nearmatch.core.list.SlicedEntries.Group;
import io.nearmatch.core.lookup.LookupTimings;
import io.nearmatch.core.simd.weighted.WeightedKernel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a group's entries through weighted lanes, a vector at a time, for all the patterns that need that. */
final class GroupLanes {
    /** Lanes may fill a whole table where a widening band fills a sliver, which on longer strings outweighs their speed. */
    static final int LONGEST = 8192;

    /** A pattern has about this many distinct symbols at most, each of which needs its prices. */
    private static final int USUAL_ALPHABET = 35;

    private final Dictionary dictionary;
    private final SlicedEntries entries;
    private final Work work;
    private final List<Sweep> enlisted = new ArrayList<>();
    private @Nullable WeightedLanes opened;
    private int lastCompany;

    GroupLanes(Dictionary dictionary, SlicedEntries entries, Work work) {
        this.dictionary = dictionary;
        this.entries = entries;
        this.work = work;
    }

    /** For each of the patterns that come together. */
    static double nanosPerEntry(int patternLength, double entryLength, double band, int together) {
        double perSymbol =
                LookupTimings.LANES_LOAD_SYMBOL + LookupTimings.LANES_PRICE * Math.min(patternLength, USUAL_ALPHABET);
        return entryLength * perSymbol / together
                + LookupTimings.LANES_ENTRY
                + patternLength * band * LookupTimings.LANES_CELL / WeightedKernel.BEST.lanes();
    }

    /** How many patterns would share the next group with one more, going by the last group and by this one so far. */
    int company() {
        return Math.max(lastCompany, enlisted.size() + 1);
    }

    void enlist(Sweep sweep) {
        enlisted.add(sweep);
    }

    /** Serves the patterns that have enlisted since the last group. */
    void compare(Group group) {
        lastCompany = enlisted.size();
        if (enlisted.isEmpty()) {
            return;
        }
        if (opened == null) {
            opened = new WeightedLanes(enlisted.get(0).nearest.costs().model(), work);
        }
        WeightedLanes lanes = opened;
        int[] loaded = new int[lanes.capacity()];
        for (int next = 0; next < group.to - group.from; ) {
            int longest = 0;
            for (lanes.clear(); next < group.to - group.from && !lanes.isFull(); next++) {
                int entry = entries.entry(group, next);
                if (dictionary.length(entry) > LONGEST) {
                    enlisted.forEach(sweep -> sweep.nearest.examine(entry));
                } else {
                    longest = Math.max(longest, dictionary.length(entry));
                    loaded[lanes.size()] = entry;
                    lanes.add(dictionary.symbols(), dictionary.start(entry), dictionary.start(entry + 1));
                }
            }
            for (Sweep sweep : enlisted) {
                sweep.compare(lanes, loaded, longest);
            }
        }
        enlisted.clear();
    }
}
