package io.nearmatch.core.lookup.sliced;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.UnitBound;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.list.SlicedEntries;
import io.nearmatch.core.list.SlicedEntries.Group;
import io.nearmatch.core.lookup.LookupEngine;
import io.nearmatch.core.lookup.LookupJob;
import io.nearmatch.core.lookup.LookupTimings;
import io.nearmatch.core.lookup.Nearest;
import io.nearmatch.core.simd.entry.EntryKernel;
import io.nearmatch.core.text.Extent;
import java.util.ArrayList;
import java.util.List;

/**
 * Fills one entry's table in each bit of a vector, starting with the entries whose length is nearest to the pattern's,
 * so that the bound falls early. O(pattern × dictionary / vector bits) time, whatever the entries hold.
 *
 * <p>Under unit costs that gives the distances. Under others it gives floors, which suffice for a tight bound. Where they
 * leave too many entries, the weighted tables themselves are filled, one in each 16-bit lane.
 */
public final class SlicedLookup implements LookupEngine {
    @Override
    public String name() {
        return "vector-scan";
    }

    @Override
    public String description() {
        return "Runs one entry's table in each bit of a vector, or under weights in each 16-bit lane. Serves every edit"
                + " metric.";
    }

    @Override
    public double estimate(LookupJob job) {
        Dictionary dictionary = job.dictionary();
        double entries = dictionary.size() * job.shareOfLengths();
        double groups = 1 + entries / (Long.SIZE * EntryKernel.BEST.words());
        double band = job.extent() == Extent.PART ? job.meanLength() : Math.min(job.meanLength(), job.gaps() + 3);
        double row = LookupTimings.SLICED_ROW + LookupTimings.SLICED_CELL * band;
        double symbols = dictionary.totalLength() * Math.min(1, job.shareOfLengths() * job.patterns());
        double indexing = LookupTimings.SLICED_INDEX + LookupTimings.SLICED_INDEX_SYMBOL * symbols;
        return LookupTimings.SLICED_PATTERN
                + (dictionary.isSliced() ? 0 : job.shareOfIndex(indexing))
                + groups * (LookupTimings.SLICED_GROUP + job.patternLength() * row)
                + (job.costs().kind() == CostKind.WEIGHTED ? nanosToWeigh(job, entries, band) : 0);
    }

    private static double nanosToWeigh(LookupJob job, double entries, double band) {
        int m = job.patternLength();
        double edits = (double) UnitBound.of(job.costs(), m, job.bound()).edits();
        double left = Math.pow(Math.min(1, edits / Math.max(1, m)), LookupTimings.SLICED_STEEPNESS);
        double inLanes = LookupTimings.LANES_OPEN
                + entries * GroupLanes.nanosPerEntry(m, job.meanLength(), band, job.together());
        return Math.min(inLanes, left * entries * job.nanosToExamine());
    }

    @Override
    public void prepareToShare(Dictionary dictionary, Work work) {
        dictionary.sliced(work).sliceAll(work);
    }

    @Override
    public void find(Dictionary dictionary, Nearest nearest, Work work) {
        findAll(dictionary, List.of(nearest), work);
    }

    /** The groups come in the order that suits the middle pattern, and each is loaded into lanes once for all. */
    @Override
    public void findAll(Dictionary dictionary, List<Nearest> patterns, Work work) {
        SlicedEntries entries = dictionary.sliced(work);
        List<Group> groups = entries.groups();
        List<Sweep> sweeps = new ArrayList<>(patterns.size());
        patterns.forEach(nearest -> sweeps.add(new Sweep(dictionary, entries, nearest, work)));
        GroupLanes lanes = new GroupLanes(dictionary, entries, work);
        Sweep middle = sweeps.get(sweeps.size() / 2);
        int longer = 0;
        while (longer < groups.size() && groups.get(longer).longest < middle.nearest.pattern().length) {
            longer++;
        }
        for (int shorter = longer - 1; shorter >= 0 || longer < groups.size(); ) {
            long below = shorter < 0 ? Long.MAX_VALUE : middle.forcedGaps(groups.get(shorter));
            long above = longer == groups.size() ? Long.MAX_VALUE : middle.forcedGaps(groups.get(longer));
            if (sweeps.size() == 1 && Math.min(below, above) > middle.nearest.bound()) {
                break;
            }
            Group group = groups.get(below < above ? shorter-- : longer++);
            for (Sweep sweep : sweeps) {
                if (!sweep.settles(group, lanes.company())) {
                    lanes.enlist(sweep);
                }
            }
            lanes.compare(group);
        }
        sweeps.forEach(Sweep::finish);
    }
}
