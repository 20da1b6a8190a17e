package io.nearmatch.core.search.ends;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.rank.AnchoredTable;
import io.nearmatch.core.search.rank.Hit;
import io.nearmatch.core.search.scan.EditColumn;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the piece of a needle that lies at one end of a record, where the rest runs off it. Sellers's table is run towards
 * that end, so its last column has the distance of every piece.
 */
public final class Overhangs implements AnchoredTable.Stretches {
    private final Haystack haystack;
    private final Needle needle;
    private final boolean atEnd;
    private final boolean minusStrand;
    private final int minOverlap;
    private final EditColumn column;
    private final long[] bounds;
    private final @Nullable AnchoredTable[] tables;
    private final Work work;

    // The piece whose span is being settled, and the best span so far.
    private int size;
    private int bestLength;
    private long bestDistance;

    /** {@code atEnd} is the record's side, whichever the strand. */
    public Overhangs(
            Haystack haystack,
            Needle needle,
            Bound bound,
            boolean atEnd,
            boolean minusStrand,
            int minOverlap,
            Work work) {
        this.haystack = haystack;
        this.needle = needle;
        this.atEnd = atEnd;
        this.minusStrand = minusStrand;
        this.minOverlap = minOverlap;
        this.work = work;
        this.column = new EditColumn(needle, 0, needle.length(), !atEnd, work);
        this.bounds = work.longs(needle.length());
        Arrays.setAll(bounds, piece -> bound.forPiece(piece, needle.length()));
        work.reserve((long) Long.BYTES * needle.length());
        this.tables = new AnchoredTable[needle.length()];
    }

    /** The side's candidate: of the pieces with a span, the highest length less twice the distance, then the shorter. */
    public @Nullable Hit find(int record) {
        int start = haystack.recordStart(record);
        int end = haystack.recordStart(record + 1);
        column.restart(0);
        for (int left = Math.min(end - start, needle.longestMatch(needle.bound())); left > 0; left--) {
            int at = atEnd ? end - left : start + left - 1;
            column.advance(haystack.text().at(at), AnchoredTable.priceOfDropping(haystack, at, needle.costs()), 0);
        }
        Hit best = null;
        long highest = Long.MIN_VALUE;
        for (size = Math.min(column.depth(), needle.length() - 1); size >= minOverlap; size--) {
            long distance = column.distance(size);
            long score = size * Costs.UNIT - 2 * distance;
            int length = distance <= bounds[size] && score >= highest ? length(distance, start, end) : 0;
            if (length > 0) {
                highest = score;
                int from = atEnd == minusStrand ? needle.length() - size : 0;
                best = new Hit(
                        distance,
                        0,
                        Math.abs(length - size),
                        atEnd ? end - length : start,
                        atEnd ? end : start + length,
                        minusStrand,
                        null,
                        new Hit.Overhang(from, from + size));
            }
        }
        return best;
    }

    /** Of the piece's best span, which may be empty. */
    private int length(long distance, int start, int end) {
        if (distance == 0) {
            return size;
        }
        AnchoredTable table = tables[size];
        if (table == null) {
            int from = atEnd ? 0 : needle.length() - size;
            table = new AnchoredTable(haystack, needle, from, from + size, atEnd, work);
            tables[size] = table;
        }
        bestDistance = Long.MAX_VALUE;
        table.run(atEnd ? end : start, end - start, this);
        return bestLength;
    }

    @Override
    public void accept(int length, long distance) {
        if (distance < bestDistance
                || distance == bestDistance && Math.abs(length - size) < Math.abs(bestLength - size)) {
            bestDistance = distance;
            bestLength = length;
        }
    }
}
