package io.nearmatch.core.distance.lanes;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.simd.NoInline;
import io.nearmatch.core.simd.weighted.WeightedKernel;
import io.nearmatch.core.simd.weighted.WeightedTables;
import io.nearmatch.core.text.Extent;
import io.nearmatch.core.text.Symbols;
import java.util.Arrays;

/**
 * Compares a vector of texts with one pattern, or with a pattern each, under any prices. It keeps to Ukkonen's band, and
 * stops once every text is over its bound. It belongs to one thread, and serves prose but not sequences.
 *
 * <p>{@link #clear} it, {@link #add} texts until it {@link #isFull}, {@link #compare}, and read each {@link #floor}. Texts
 * of like length waste the least, and each further pattern against the same texts costs less than the first.
 *
 * <p>A floor is the distance itself where {@link #isExact} says so. It does unless a price had to be lowered to fit a
 * lane: a rare gap of over 4, or fine prices beside ordinary gaps of over 4. The caller then measures that pair.
 */
public final class WeightedLanes {
    /** No text or pattern may be longer. */
    public static final int LONGEST = WeightedKernel.MOST_ROWS;

    private static final int STRIP = WeightedKernel.STRIP;
    private static final NoInline<WeightedLanes> PLAIN =
            new NoInline<>((its, from) -> its.kernel.fill(its.tables, from, its.rowsDone));
    private static final NoInline<WeightedLanes> WITH_SWAPS =
            new NoInline<>((its, from) -> its.kernel.fillWithSwaps(its.tables, from, its.rowsDone));

    private final CostModel model;
    private final WeightedKernel kernel;
    private final NoInline<WeightedLanes> loop;
    private final int lanes;
    private final LanePrices prices;
    private final WeightedTables tables;
    private final LaneTexts texts;
    private final Work work;

    // For each lane in the latest comparison.
    private final LanePattern[] patterns;
    private final long[] floors;

    // The same where each has its own pattern: its band, and the most that the rows still to come can save.
    private final int[] lowestDiagonals;
    private final int[] highestDiagonals;
    private final int[] stillToSave;
    private final short[] insertions;

    private boolean onePattern;
    private int rowsDone;

    /** Its memory grows with the longest text, and is charged to {@code work}, which had best be a scope. */
    public WeightedLanes(CostModel model, Work work) {
        this(model, WeightedKernel.BEST, work);
    }

    WeightedLanes(CostModel model, WeightedKernel kernel, Work work) {
        assert model.residues() == null;
        this.model = model;
        this.kernel = kernel;
        this.loop = model.hasSwaps() ? WITH_SWAPS : PLAIN;
        this.lanes = kernel.lanes();
        this.work = work;
        this.prices = new LanePrices(model, work);
        this.tables = new WeightedTables(lanes, prices.swap);
        this.texts = new LaneTexts(lanes, prices, tables, work);
        this.patterns = new LanePattern[lanes];
        this.floors = new long[lanes];
        this.lowestDiagonals = new int[lanes];
        this.highestDiagonals = new int[lanes];
        this.stillToSave = new int[lanes];
        this.insertions = new short[STRIP * lanes];
    }

    /** The result serves these lanes alone, for any texts. It is charged to {@code owner}. */
    public LanePattern prepare(int[] pattern, Work owner) {
        assert pattern.length <= LONGEST;
        return new LanePattern(pattern, model.forPattern(pattern.length), prices, owner);
    }

    public int capacity() {
        return lanes;
    }

    public int size() {
        return texts.count;
    }

    public boolean isFull() {
        return texts.count == lanes;
    }

    public void clear() {
        texts.count = 0;
    }

    /** Copies a text into the next lane. */
    public void add(Symbols symbols, int from, int to) {
        texts.add(symbols, from, to);
    }

    public void add(int[] text) {
        texts.add(text);
    }

    /** Compares every text with the pattern, or its nearest prefix or part if the model says so. */
    public void compare(LanePattern pattern, long bound) {
        patterns[0] = pattern;
        onePattern = true;
        rowsDone = 0;
        if (model.isPartial()) {
            comparePartial(pattern, bound);
        } else {
            compareWhole(pattern, bound);
        }
    }

    private void comparePartial(LanePattern pattern, long bound) {
        Costs costs = pattern.costs;
        int m = pattern.length();
        boolean anchored = model.extent() == Extent.PREFIX;
        int inserts = (int) Math.min(m, Math.max(0, bound) / costs.cheapestInsert()) + 1;
        // Cells beyond a band are reached by gaps, which a free start would not charge for.
        int deletes = (int) Math.min(texts.width, anchored ? Math.max(0, bound) / costs.cheapestDelete() : LONGEST) + 1;
        int width = Math.min(texts.width, m + deletes);
        texts.priceDeletions(costs);
        tables.start(width, -inserts, deletes, work);
        if (!anchored) {
            tables.freeStart();
        }
        tables.insertions = pattern.inEveryLane(lanes);
        while (rowsDone < m) {
            fillStrip(pattern);
        }
        for (int lane = 0; lane < texts.count; lane++) {
            floors[lane] = (long) (pattern.allInsertions - tables.deepestDrop(lane)) * prices.unit;
        }
        work.tick(100 + (long) width * texts.count);
    }

    private void fillStrip(LanePattern pattern) {
        int from = rowsDone;
        rowsDone = Math.min(pattern.length(), from + STRIP);
        texts.profile(pattern, from, rowsDone);
        tables.insertionsStart = from * lanes;
        fillFrom(from);
    }

    private void compareWhole(LanePattern pattern, long bound) {
        Costs costs = pattern.costs;
        int m = pattern.length();
        int shortest = (int) Math.max(texts.shortest, m - bound / costs.cheapestInsert());
        int longest = (int) Math.min(texts.width, m + bound / costs.cheapestDelete());
        if (shortest > longest || bound < 0 || texts.count == 0) {
            Arrays.fill(floors, Costs.NEVER);
            return;
        }
        texts.priceDeletions(costs);
        tables.start(
                longest,
                Math.min(0, shortest - m) - pattern.stray(shortest, bound),
                Math.max(0, longest - m) + pattern.stray(longest, bound),
                work);
        tables.insertions = pattern.inEveryLane(lanes);
        int margin = texts.dearestDeletion - prices.cheapestSubstitute;
        int unsaved = pattern.mostSaved(0, m, margin);
        while (rowsDone < m && isAnyWithin(pattern, unsaved, bound)) {
            int from = rowsDone;
            fillStrip(pattern);
            unsaved -= pattern.mostSaved(from, rowsDone, margin);
        }
        for (int lane = 0; lane < texts.count; lane++) {
            floors[lane] = leastPrice(lane, pattern, unsaved);
        }
        work.tick(100);
    }

    private boolean isAnyWithin(LanePattern pattern, int unsaved, long bound) {
        for (int lane = 0; lane < texts.count; lane++) {
            if (leastPrice(lane, pattern, unsaved) <= bound) {
                return true;
            }
        }
        return false;
    }

    /** Compares each text with the pattern of its lane, under that lane's bound. No price is shared, so it is slower. */
    public void compare(LanePattern[] each, long[] bounds) {
        onePattern = false;
        prices.forgetIfRounded();
        texts.clearDeletions();
        int lowest = 0;
        int highest = 0;
        for (int lane = 0; lane < texts.count; lane++) {
            patterns[lane] = each[lane];
            floors[lane] = each[lane].costs.forcedGaps(texts.lengths[lane], each[lane].length());
            if (floors[lane] <= bounds[lane]) {
                texts.priceDeletions(lane, each[lane].costs);
                int surplus = texts.lengths[lane] - each[lane].length();
                int stray = (int) Math.min(
                        LONGEST, each[lane].costs.stray(texts.lengths[lane], each[lane].length(), bounds[lane]));
                lowestDiagonals[lane] = Math.min(0, surplus) - stray;
                highestDiagonals[lane] = Math.max(0, surplus) + stray;
                lowest = Math.min(lowest, lowestDiagonals[lane]);
                highest = Math.max(highest, highestDiagonals[lane]);
            }
        }
        int margin = texts.dearestDeletion - prices.cheapestSubstitute;
        for (int lane = 0; lane < texts.count; lane++) {
            stillToSave[lane] = each[lane].mostSaved(0, LONGEST, margin);
        }
        tables.start(texts.width, lowest, highest, work);
        tables.insertions = insertions;
        tables.insertionsStart = 0;
        texts.withoutProfile();
        rowsDone = 0;
        for (int rows = rowsNeeded(bounds); rowsDone < rows; rows = rowsNeeded(bounds)) {
            int from = rowsDone;
            rowsDone = Math.min(rows, from + STRIP);
            for (int row = from; row < rowsDone; row++) {
                priceRow(row, row - from, bounds);
            }
            fillFrom(from);
            for (int lane = 0; lane < texts.count; lane++) {
                stillToSave[lane] -= each[lane].mostSaved(from, rowsDone, margin);
            }
        }
    }

    /** Raises the floors of the lanes that are still within their bounds, and finds the longest pattern of those. */
    private int rowsNeeded(long[] bounds) {
        int rows = 0;
        for (int lane = 0; lane < texts.count; lane++) {
            if (floors[lane] <= bounds[lane]) {
                floors[lane] = leastPrice(lane, patterns[lane], stillToSave[lane]);
                rows = Math.max(rows, floors[lane] <= bounds[lane] ? patterns[lane].length() : 0);
            }
        }
        return rows;
    }

    private void priceRow(int row, int inStrip, long[] bounds) {
        int start = tables.rowStarts[inStrip];
        short[] substitutions = tables.substitutions;
        Arrays.fill(
                substitutions,
                start + tables.firstColumn(row) * lanes,
                start + tables.columnsEnd(row) * lanes,
                WeightedKernel.NO_SUBSTITUTION);
        for (int lane = 0; lane < texts.count; lane++) {
            LanePattern pattern = patterns[lane];
            boolean live = row < pattern.length() && floors[lane] <= bounds[lane];
            insertions[inStrip * lanes + lane] = live ? pattern.insertions[row] : 0;
            if (live) {
                int from = Math.max(0, row + lowestDiagonals[lane]);
                int to = Math.min(texts.lengths[lane], row + highestDiagonals[lane] + 1);
                prices.substitute(
                        texts.ids[lane], from, to, pattern.ids[row], substitutions, start + from * lanes + lane, lanes);
            }
        }
    }

    private void fillFrom(int row) {
        loop.run(this, row);
        work.tick((rowsDone - row) * (8 + 3L * (tables.columnsEnd(row) - tables.firstColumn(row)) / 2));
    }

    private long leastPrice(int lane, LanePattern pattern, int unsaved) {
        return (long) (texts.allDeletions[lane] + pattern.allInsertions - tables.saving(lane) - unsaved) * prices.unit;
    }

    /** In thousandths. It is over the bound only if the distance is, and otherwise no more than the distance. */
    public long floor(int lane) {
        return floors[lane];
    }

    /** Whether the floor, if it is within the bound, is the distance. */
    public boolean isExact(int lane) {
        return texts.exact[lane] && patterns[onePattern ? 0 : lane].exact && !prices.isRounded();
    }

    /** How many cells of the lane's own table the latest comparison filled. */
    public long filledCells(int lane) {
        return tables.cells(Math.min(rowsDone, patterns[onePattern ? 0 : lane].length()), texts.lengths[lane]);
    }

    /** The same for all the lanes, after a comparison with one pattern. */
    public long filledCells() {
        long sum = 0;
        long cells = 0;
        for (int lane = 0; lane < texts.count; lane++) {
            cells = lane > 0 && texts.lengths[lane] == texts.lengths[lane - 1] ? cells : filledCells(lane);
            sum += cells;
        }
        return sum;
    }
}
