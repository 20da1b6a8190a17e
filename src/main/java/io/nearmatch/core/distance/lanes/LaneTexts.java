package io.nearmatch.core.distance.lanes;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.simd.weighted.WeightedKernel;
import io.nearmatch.core.simd.weighted.WeightedTables;
import io.nearmatch.core.text.Symbols;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A text in each lane, with the prices of deleting their symbols and, as SWIPE has it (Rognes, 2011), a profile: for a
 * symbol of a pattern, the price of turning each of theirs into it. Patterns that follow each other share both.
 */
final class LaneTexts {
    /** A larger profile would leave the cache, so it starts afresh. */
    private static final int LARGEST_PROFILE = 1 << 21;

    final int[][] ids;
    final int[] lengths;

    /** For each lane, the price of deleting all its text, and whether no deletion was lowered. */
    final int[] allDeletions;

    final boolean[] exact;
    int count;
    int shortest;
    int width;
    int dearestDeletion;

    private final int lanes;
    private final LanePrices prices;
    private final WeightedTables tables;
    private final Work work;

    /** What all the lanes' deletions were priced by, if it was one and the same. */
    private @Nullable Costs pricedBy;

    /** The ids, laid out as the kernel's arrays are. */
    private int[] columns = new int[0];

    private boolean hasColumns;

    // Where the profile has each id's prices, if the id's edition is the current one.
    private int[] profileStarts = new int[0];
    private int[] editions = new int[0];
    private int edition;
    private int profileEnd;

    LaneTexts(int lanes, LanePrices prices, WeightedTables tables, Work work) {
        this.lanes = lanes;
        this.prices = prices;
        this.tables = tables;
        this.work = work;
        this.ids = new int[lanes][0];
        this.lengths = new int[lanes];
        this.allDeletions = new int[lanes];
        this.exact = new boolean[lanes];
    }

    void add(Symbols symbols, int from, int to) {
        int[] text = nextLane(to - from);
        for (int i = from; i < to; i++) {
            text[i - from] = prices.id(symbols.at(i));
        }
    }

    void add(int[] symbols) {
        int[] text = nextLane(symbols.length);
        for (int i = 0; i < symbols.length; i++) {
            text[i] = prices.id(symbols[i]);
        }
    }

    private int[] nextLane(int length) {
        assert length <= WeightedLanes.LONGEST;
        if (ids[count].length < length) {
            ids[count] = work.resize(ids[count], length + length / 2L);
        }
        shortest = count == 0 ? length : Math.min(shortest, length);
        width = count == 0 ? length : Math.max(width, length);
        lengths[count] = length;
        pricedBy = null;
        hasColumns = false;
        work.tick(10L + length);
        return ids[count++];
    }

    void priceDeletions(Costs costs) {
        if (pricedBy == null || !pricedBy.hasSameGaps(costs)) {
            clearDeletions();
            for (int lane = 0; lane < count; lane++) {
                priceDeletions(lane, costs);
            }
            pricedBy = costs;
        }
    }

    void clearDeletions() {
        if (tables.deletions.length < width * lanes) {
            tables.deletions = work.resize(tables.deletions, (width + width / 2L) * lanes);
        }
        Arrays.fill(tables.deletions, 0, width * lanes, (short) 0);
        dearestDeletion = 0;
        pricedBy = null;
    }

    void priceDeletions(int lane, Costs costs) {
        int[] text = ids[lane];
        short[] deletions = tables.deletions;
        int sum = 0;
        int dearest = dearestDeletion;
        int lowered = 0;
        int[] known = prices.deletions(costs);
        for (int i = 0, previous = LanePrices.PADDING; i < lengths[lane]; previous = text[i++]) {
            int price = known[2 * text[i] + (text[i] == previous ? 1 : 0)];
            if (price < 0) {
                price = prices.deletion(text[i], text[i] == previous);
            }
            deletions[i * lanes + lane] = (short) price;
            sum += (short) price;
            dearest = Math.max(dearest, (short) price);
            lowered |= price & LanePrices.LOWERED;
        }
        allDeletions[lane] = sum;
        dearestDeletion = dearest;
        exact[lane] = lowered == 0;
        work.tick(10 + 2L * lengths[lane]);
    }

    /** Points the tables at the profile's prices for these rows of the pattern. */
    void profile(LanePattern pattern, int from, int to) {
        int size = width * lanes;
        if (!hasColumns) {
            layOutColumns();
        }
        if (editions.length < prices.ids()) {
            editions = work.resize(editions, prices.ids());
            profileStarts = work.resize(profileStarts, prices.ids());
        }
        if (profileEnd > LARGEST_PROFILE) {
            forgetProfile();
        }
        for (int row = from; row < to; row++) {
            int id = pattern.ids[row];
            if (editions[id] != edition) {
                makeRoom(profileEnd + size);
                prices.substitute(columns, 0, size, id, tables.substitutions, profileEnd, 1);
                editions[id] = edition;
                profileStarts[id] = profileEnd;
                profileEnd += size;
            }
            tables.rowStarts[row - from] = profileStarts[id];
        }
    }

    /** Gives each row of a strip a place of its own instead, for the caller to fill. */
    void withoutProfile() {
        forgetProfile();
        makeRoom(WeightedKernel.STRIP * width * lanes);
        Arrays.setAll(tables.rowStarts, row -> row * width * lanes);
    }

    private void layOutColumns() {
        if (columns.length < width * lanes) {
            columns = work.resize(columns, (width + width / 2L) * lanes);
        }
        Arrays.fill(columns, 0, width * lanes, LanePrices.PADDING);
        for (int lane = 0; lane < count; lane++) {
            int[] text = ids[lane];
            for (int i = 0; i < lengths[lane]; i++) {
                columns[i * lanes + lane] = text[i];
            }
        }
        work.tick((long) width * lanes / 2);
        hasColumns = true;
        forgetProfile();
    }

    private void forgetProfile() {
        edition++;
        profileEnd = 0;
    }

    private void makeRoom(int length) {
        if (tables.substitutions.length < length) {
            tables.substitutions = work.resize(tables.substitutions, length + length / 2L);
        }
    }
}
