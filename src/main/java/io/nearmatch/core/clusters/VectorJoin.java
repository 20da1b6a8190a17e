package io.nearmatch.core.clusters;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.UnitBound;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.list.SlicedEntries;
import io.nearmatch.core.list.SlicedEntries.Group;
import io.nearmatch.core.lookup.sliced.GroupTables;
import io.nearmatch.core.simd.entry.EntryKernel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntConsumer;
import java.util.stream.LongStream;

/**
 * Fills an entry's tables against hundreds of others at once, one in each bit of a vector, and only until unrelated ones
 * are over the bound. That takes about one and a half rows for each edit that it allows, however long the entries are.
 * The few that are left are measured.
 */
public final class VectorJoin implements ClusterEngine {
    private static final int LONGEST_SLICED = 1 << 16;
    private static final int LANES = Long.SIZE * EntryKernel.BEST.words();

    /** The luckiest of a group's unrelated entries is about this many edits nearer than the usual one. */
    private static final int LUCK = 5;

    @Override
    public String name() {
        return "vector-join";
    }

    @Override
    public String description() {
        return "Starts one pair's table in each bit of a vector, and measures only the pairs that stay within the bound."
                + " Serves every edit metric; weighted ones through a unit-cost lower bound.";
    }

    @Override
    public boolean supports(ClusterJob job) {
        return job.countsEdits();
    }

    @Override
    public double estimate(ClusterJob job) {
        Costs costs = job.model().forPattern(job.meanLength());
        long unit = bestUnit(job);
        double apart = Math.max(0.01, apart(job, unit));
        return job.sumOverEntries((length, partners) -> {
            long bound = job.bound.forPair(job.model(), length, length);
            int edits = (int) Math.min(length, bound / unit);
            double passing = Math.min(1, Math.exp(3 * (edits - apart * length) / Math.cbrt(length + 1)));
            double gaps = Math.min(length, (double) bound / Math.min(costs.cheapestInsert(), costs.cheapestDelete()));
            double tables = ClusterTimings.group(Math.min(length, (edits + LUCK) / apart), gaps);
            double others = job.isSymmetric() ? partners : 2.0 * partners;
            return ClusterTimings.ENTRY
                    + (1 + others / LANES) * tables
                    + others * passing * ClusterTimings.pairOfMany(job.model(), length, edits);
        });
    }

    /** Unrelated entries are about this many edits a symbol apart, if cheaper substitutions are taken as matches. */
    private static double apart(ClusterJob job, long unit) {
        return 1 - Math.sqrt(job.agreement(unit));
    }

    /** The unit of the floor that rises fastest between unrelated entries. */
    private static long bestUnit(ClusterJob job) {
        Costs costs = job.model().forPattern(job.meanLength());
        long most = Math.min(Costs.DEAREST, cheapestGapOrSwap(costs));
        return LongStream.of(Math.min(most, costs.cheapestSubstitute()), most, most * 3 / 4, most / 2, most / 4)
                .filter(unit -> unit > 0)
                .boxed()
                .max(Comparator.comparingDouble(unit -> unit * apart(job, unit)))
                .orElseThrow();
    }

    private static long cheapestGapOrSwap(Costs costs) {
        return Math.min(costs.transpose(), Math.min(costs.cheapestInsert(), costs.cheapestDelete()));
    }

    @Override
    public void link(ClusterJob job, Forest forest, Work work) {
        SlicedEntries entries = new SlicedEntries(job.distinct.dictionary, EntryKernel.BEST, LONGEST_SLICED, work);
        entries.sliceAll(work);
        long unit = bestUnit(job);
        job.eachPlace(work, own -> new TableLinker(job, entries, unit, forest, own)::link);
    }

    private static final class TableLinker {
        /** Measuring pairs in vain may take this share of the tables' time before they get more rows. */
        private static final double TOLERATED_WASTE = 0.1;

        private static final double MORE = 1.02;
        private static final double FEWER = 0.99;

        private final ClusterJob job;
        private final Dictionary dictionary;
        private final SlicedEntries entries;
        private final long unit;
        private final EditLinks links;
        private final Forest forest;
        private final Work work;

        /** The entries that the current one has to be measured against. */
        private final LongList passed;

        /** It follows the list, and decides only the time. */
        private double rowsPerEdit = 1.5;

        // For the current entry: the rough time of its tables, and of those that had to be filled again.
        private double filled;
        private double wasted;

        TableLinker(ClusterJob job, SlicedEntries entries, long unit, Forest forest, Work work) {
            this.job = job;
            this.dictionary = job.distinct.dictionary;
            this.entries = entries;
            this.unit = unit;
            this.links = new EditLinks(job, work);
            this.forest = forest;
            this.work = work;
            this.passed = new LongList(work);
        }

        /** With this entry as the pattern. A group's range is one of places, since those go by length too. */
        void link(int place) {
            try (Work.Scope scratch = work.scope()) {
                int length = dictionary.length(place);
                Costs costs = job.model().forPattern(length);
                int[] pattern = dictionary.symbols(place, scratch);
                long[] surcharges = surcharges(pattern, costs, scratch);
                long own = Math.min(unit, cheapestGapOrSwap(costs));
                UnitBound units = new UnitBound(
                        own, job.bound.forPair(job.model(), length, length) / own, true, costs.hasSwaps());
                GroupTables tables = new GroupTables(entries, pattern, costs, units, scratch);
                int edits = (int) Math.min(length, units.edits());
                double measuring = ClusterTimings.pairOfMany(job.model(), length, edits);
                int end = job.isSymmetric() ? place : dictionary.size();
                passed.clear();
                filled = 0;
                wasted = 0;
                for (int at = 0;
                        at < entries.groups().size() && entries.groups().get(at).from < end;
                        at++) {
                    Group group = entries.groups().get(at);
                    int to = Math.min(group.to, end);
                    int longest = dictionary.length(to - 1);
                    long bound =
                            job.bound.forPair(job.model(), longest, length) - surcharges[Math.max(0, length - longest)];
                    int nearest = Math.max(group.shortest, Math.min(longest, length));
                    if (costs.forcedGaps(nearest, length) <= bound && !forest.isOneTree()) {
                        GroupTables.BitCounters keep = (other, count) -> {
                            if (other < to && floor(costs, units, dictionary.length(other), length, count) <= bound) {
                                keep(place, other);
                            }
                        };
                        for (int other = group.from; !group.isSliced() && other < to; other++) {
                            keep.accept(other, 0);
                        }
                        if (group.isSliced()) {
                            filter(
                                    more -> tables.count(group, bound, more, keep),
                                    length,
                                    (int) Math.min(length, bound / own),
                                    measuring);
                        }
                    }
                    work.tick(10);
                }
                wasted += measuring * links.joinAmong(place, passed, forest);
                if (wasted <= TOLERATED_WASTE * filled) {
                    rowsPerEdit = Math.max(1, rowsPerEdit * FEWER);
                } else if (rows(length, edits / 2) < length) {
                    rowsPerEdit *= MORE;
                }
            }
        }

        private int rows(int length, int edits) {
            return (int) Math.min(length, rowsPerEdit * (edits + LUCK));
        }

        /** For each number of insertions, the least that so many of this pattern's cost beyond the cheapest of all. */
        private static long[] surcharges(int[] pattern, Costs costs, Work work) {
            long[] sums = work.longs(pattern.length + 1L);
            if (costs.kind() == CostKind.WEIGHTED) {
                Arrays.setAll(sums, at -> at == 0 ? 0 : costs.insertAt(pattern, at - 1) - costs.cheapestInsert());
                LongList.sort(sums, 0, sums.length, work);
                for (int count = 1; count < sums.length; count++) {
                    sums[count] = Math.min(Costs.NEVER, sums[count] + sums[count - 1]);
                }
            }
            return sums;
        }

        private static long floor(Costs costs, UnitBound units, int textLength, int patternLength, int edits) {
            return costs.forcedGaps(textLength, patternLength)
                    + Math.max(0, edits - Math.abs(textLength - patternLength)) * units.unit();
        }

        private void keep(int place, int other) {
            if (!forest.areJoined(place, other)) {
                passed.add(other);
            }
            work.tick(20);
        }

        /** Counts a group's edits from so many rows, and again from more while too many of its entries pass. */
        private void filter(IntConsumer count, int length, int edits, double measuring) {
            int before = passed.size();
            for (int rows = rows(length, edits); ; rows = Math.min(length, rows + rows / 2 + 1)) {
                double filling = ClusterTimings.group(rows, edits);
                count.accept(rows);
                if (rows == length || (passed.size() - before) * measuring <= 4 * filling) {
                    filled += filling;
                    return;
                }
                wasted += filling;
                passed.truncate(before);
            }
        }
    }
}
