package io.nearmatch.core.lookup.sliced;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.UnitBound;
import io.nearmatch.core.list.SlicedEntries;
import io.nearmatch.core.list.SlicedEntries.Group;
import io.nearmatch.core.simd.NoInline;
import io.nearmatch.core.simd.entry.EntryKernel;
import io.nearmatch.core.text.Extent;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Counts the edits between one pattern and all the entries of a group at once, inside Ukkonen's band.
 *
 * <p>Under unit costs the count is the distance. Under others it is the count of a {@link UnitBound}.
 */
public final class GroupTables {
    private static final int MOST_COUNTER_BITS = 18;

    private static final NoInline<GroupTables> LEVENSHTEIN_ROW = new NoInline<>(
            (its, from) -> its.kernel.levenshteinRow(its.matches, its.rowPh, its.rowMh, from, its.rowEnd));
    private static final NoInline<GroupTables> OSA_ROW = new NoInline<>(
            (its, from) -> its.kernel.osaRow(its.matches, its.rowPh, its.rowMh, its.halfSwaps, from, its.rowEnd));
    private static final NoInline<GroupTables> INDEL_ROW =
            new NoInline<>((its, from) -> its.kernel.indelRow(its.matches, its.rowPh, its.rowMh, from, its.rowEnd));
    private static final NoInline<GroupTables> ADD_CARRIES =
            new NoInline<>((its, at) -> its.kernel.addCarries(its.rowPh, its.rowEnd, its.sums, at));
    private static final NoInline<GroupTables> ADD_STEPS = new NoInline<>(
            (its, inside) -> its.kernel.addSteps(its.rowPh, its.rowMh, its.planes, inside, its.rowEnd, its.sums));

    private static final NoInline<GroupTables> HALVE_STEPS =
            new NoInline<>((its, start) -> its.kernel.halveSteps(its.rises, its.falls, its.rowEnd, -start));

    public interface BitCounters {
        /** The count is exact if the entry is within the bound. */
        void accept(int entry, int edits);
    }

    final long unit;

    /** If not, a count is only a floor. */
    final boolean countsDistances;

    private final Extent extent;
    private final SlicedEntries entries;
    private final EntryKernel kernel;
    private final int words;
    private final Costs costs;
    private final NoInline<GroupTables> rowLoop;
    private final Work work;

    /** For each row, the id of its symbol. */
    private final int[] rows;

    /** For each row, the ids of all that it is taken to match; empty if no substitution is that cheap. */
    private final int[][] lookAlikes;

    private final EntryKernel.Matches matches = new EntryKernel.Matches();
    private final long[] sums;
    private long[] rowPh = new long[0];
    private long[] rowMh = rowPh;
    private long[] halfSwaps = rowPh;
    private long[] union = rowPh;
    private long[] rises = rowPh;
    private long[] falls = rowPh;
    private long[] planes = rowPh;
    private int rowEnd;

    public GroupTables(SlicedEntries entries, int[] pattern, Costs costs, UnitBound units, Work work) {
        this.entries = entries;
        this.kernel = entries.kernel;
        this.words = kernel.words();
        this.costs = costs;
        this.work = work;
        this.unit = units.unit();
        this.extent = costs.model().extent();
        this.countsDistances = extent == Extent.WHOLE
                ? costs.kind() != CostKind.WEIGHTED
                : costs.kind() == CostKind.LEVENSHTEIN || costs.kind() == CostKind.OSA;
        this.rowLoop = rowLoop(costs, unit);
        this.sums = new long[MOST_COUNTER_BITS * words];
        this.rows = work.ints(pattern.length);
        for (int row = 0; row < rows.length; row++) {
            rows[row] = entries.id(pattern[row]);
            work.tick(2);
        }
        this.lookAlikes = new int[units.hasLookAlikes(costs) ? pattern.length : 0][];
        work.reserve((long) Long.BYTES * lookAlikes.length);
        IntFunction<int[]> ids = units.lookAlikes(
                costs,
                entries.symbols(),
                alike -> Arrays.stream(alike).map(entries::id).toArray(),
                work);
        for (int row = 0; row < lookAlikes.length; row++) {
            lookAlikes[row] = ids.apply(pattern[row]);
            work.tick(20);
        }
    }

    private static NoInline<GroupTables> rowLoop(Costs costs, long unit) {
        if (costs.hasSwaps()) {
            return OSA_ROW;
        }
        // The row for indel has no level steps, and a free start begins with those.
        return costs.cheapestSubstitute() >= 2 * unit && costs.model().extent() != Extent.PART
                ? INDEL_ROW
                : LEVENSHTEIN_ROW;
    }

    /** Reports every entry of the group that may be within the bound, and perhaps some whose length rules them out. */
    void count(Group group, long bound, BitCounters counts) {
        if (extent == Extent.WHOLE) {
            count(group, bound, rows.length, counts);
        } else {
            countPartial(group, bound, counts);
        }
    }

    /** The count is the lowest cell of the last row. Columns past an entry's end match nothing, so are never lower. */
    private void countPartial(Group group, long bound, BitCounters counts) {
        int m = rows.length;
        long inserts = bound / costs.cheapestInsert() + (costs.hasSwaps() ? 1 : 0);
        long deletes = bound / costs.cheapestDelete() + (costs.hasSwaps() ? 1 : 0);
        int width = extent == Extent.PART ? group.longest : (int) Math.max(1, Math.min(group.longest, m + deletes));
        planes = entries.planes(group, work);
        startTables(width);
        fillRows(group, m, width, -inserts, extent == Extent.PART ? Math.max(0, width - m) + inserts : deletes);
        long drop = m - bound / unit;
        if (drop > 0) {
            markDrops((int) drop, width);
        }
        for (int word = 0; word * Long.SIZE < group.to - group.from; word++) {
            for (long lanes = drop > 0 ? anyFall(word, width) : -1L; lanes != 0; lanes &= lanes - 1) {
                int lane = word * Long.SIZE + Long.numberOfTrailingZeros(lanes);
                if (lane < group.to - group.from) {
                    counts.accept(entries.entry(group, lane), m + lowest(lane, width));
                }
            }
        }
    }

    /** Runs a counter along the last row, one bit at a time. It borrows where the row is this far below its start. */
    private void markDrops(int drop, int width) {
        rowEnd = width * words;
        if (rises.length < rowEnd) {
            rises = work.resize(rises, rowPh.length);
            falls = work.resize(falls, rowPh.length);
        }
        System.arraycopy(rowPh, 0, rises, 0, rowEnd);
        System.arraycopy(rowMh, 0, falls, 0, rowEnd);
        // No cell of a part's row is above its start. A prefix's may be, and a false borrow costs only time.
        for (int bit = 0; drop - 1 >> bit != 0 || extent == Extent.PREFIX && width >> bit != 0; bit++) {
            HALVE_STEPS.run(this, drop - 1 >> bit & 1);
            work.tick(10L + width);
        }
    }

    private long anyFall(int word, int width) {
        long any = 0;
        for (int at = word; at < width * words; at += words) {
            any |= falls[at];
        }
        return any;
    }

    /** How far an entry's last row gets below its start, as a negative number. */
    private int lowest(int lane, int width) {
        int height = 0;
        int lowest = 0;
        for (int at = lane / Long.SIZE; at < width * words; at += words) {
            height += (int) ((rowPh[at] >>> lane & 1) - (rowMh[at] >>> lane & 1));
            lowest = Math.min(lowest, height);
        }
        work.tick(2L * width);
        return lowest;
    }

    /**
     * The same from the first rows alone. Counts never fall along a diagonal, so the cell of the last of these rows that
     * lies on an entry's final diagonal is a floor for its count.
     */
    public void count(Group group, long bound, int firstRows, BitCounters counts) {
        int m = rows.length;
        int shortest = (int) Math.max(group.shortest, m - bound / costs.cheapestInsert());
        int longest = (int) Math.min(group.longest, m + bound / costs.cheapestDelete());
        if (shortest > longest) {
            return;
        }
        int skipped = Math.max(0, Math.min(m - firstRows, longest - 1));
        int height = m - skipped;
        int width = Math.max(1, longest - skipped);
        planes = entries.planes(group, work);
        startTables(width);
        fillRows(
                group,
                height,
                width,
                Math.min(0, shortest - m) - costs.stray(shortest, m, bound),
                Math.max(0, longest - m) + costs.stray(longest, m, bound));
        int bits = sumSteps(entries.insidePlane() * entries.stride(group) + skipped * words, width);
        // A sum is the entry's edits less the height, plus one for each column.
        long most = Math.min((1 << bits) - 1, bound / unit - height + width);
        for (int word = 0; most >= 0 && word * Long.SIZE < group.to - group.from; word++) {
            for (long lanes = atMost(most, bits, word); lanes != 0; lanes &= lanes - 1) {
                int lane = word * Long.SIZE + Long.numberOfTrailingZeros(lanes);
                if (lane < group.to - group.from) {
                    counts.accept(entries.entry(group, lane), sum(lane, bits) + height - width);
                }
            }
        }
    }

    private void startTables(int width) {
        int length = width * words;
        if (rowPh.length < length + words) {
            rowPh = work.resize(rowPh, length + length / 2L + words);
            rowMh = work.resize(rowMh, rowPh.length);
            halfSwaps = work.resize(halfSwaps, costs.hasSwaps() ? rowPh.length : 0);
            union = work.resize(union, lookAlikes.length > 0 ? rowPh.length : 0);
        }
        Arrays.fill(rowPh, 0, length, extent == Extent.PART ? 0 : -1L);
        Arrays.fill(rowMh, 0, length, 0);
        Arrays.fill(halfSwaps, 0, Math.min(length, halfSwaps.length), 0);
    }

    private void fillRows(Group group, int height, int width, long lowestDiagonal, long highestDiagonal) {
        int stride = entries.stride(group);
        long cells = 0;
        for (int row = 0; row < height; row++) {
            int from = (int) Math.min(width, Math.max(0, row + lowestDiagonal)) * words;
            int to = (int) Math.min(width, row + highestDiagonal + 1) * words;
            if (lookAlikes.length == 0 || lookAlikes[row].length == 1) {
                entries.select(planes, stride, lookAlikes.length == 0 ? rows[row] : lookAlikes[row][0], matches);
            } else {
                selectAny(stride, lookAlikes[row], from, to);
            }
            rowEnd = to;
            rowLoop.run(this, from);
            cells += to - from;
            work.tick(8 + (to - from) / words * 2L);
        }
        work.fill(cells / words * (group.to - group.from));
    }

    private void selectAny(int stride, int[] ids, int from, int to) {
        Arrays.fill(union, from, to, 0);
        for (int id : ids) {
            entries.select(planes, stride, id, matches);
            kernel.include(matches, union, from, to);
            work.tick(5L + (to - from) / words);
        }
        matches.pointAt(union, 0, 0, 0);
    }

    /** Adds up each entry's last row, and returns how many bits the sums have. */
    private int sumSteps(int inside, int width) {
        rowEnd = width * words;
        ADD_STEPS.run(this, inside);
        int bits = 1;
        for (int carries = width; carries > 1; carries = (carries + 1) / 2) {
            Arrays.fill(rowPh, carries * words, (carries + 1) * words, 0);
            rowEnd = (carries + 1) / 2 * 2 * words;
            ADD_CARRIES.run(this, bits++ * words);
        }
        System.arraycopy(rowPh, 0, sums, bits * words, words);
        work.tick(100 + 3L * width);
        return bits + 1;
    }

    private long atMost(long most, int bits, int word) {
        long within = -1L;
        for (int bit = 0; bit < bits; bit++) {
            long clear = ~sums[bit * words + word];
            within = (most >> bit & 1) != 0 ? within | clear : within & clear;
        }
        return within;
    }

    private int sum(int lane, int bits) {
        int sum = 0;
        for (int bit = 0; bit < bits; bit++) {
            sum |= (int) (sums[bit * words + lane / Long.SIZE] >>> lane & 1) << bit;
        }
        return sum;
    }
}
