package io.nearmatch.core.search.ends;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.rank.AnchoredTable;
import io.nearmatch.core.search.rank.Hit;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the piece of a needle that lies at one end of a record, where the rest runs off it.
 */
public final class Overhangs implements AnchoredTable.Stretches {
    private static final long NO_SPAN = Long.MIN_VALUE;

    private final Haystack haystack;
    private final Needle needle;
    private final boolean atEnd;
    private final boolean minusStrand;
    private final int minOverlap;
    private final LastColumn column;
    private final long[] bounds;
    private final long[] scores;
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
        this.column = new LastColumn(haystack, needle, atEnd, work);
        this.scores = work.longs(needle.length());
        scores[0] = NO_SPAN;
        this.bounds = work.longs(needle.length());
        Arrays.setAll(bounds, piece -> bound.forPiece(piece, needle.length()));
        work.reserve((long) Long.BYTES * needle.length());
        this.tables = new AnchoredTable[needle.length()];
    }

    /** The side's candidate: of the pieces with a span, the highest length less twice the distance, then the shorter. */
    public @Nullable Hit find(int record) {
        int start = haystack.recordStart(record);
        int end = haystack.recordStart(record + 1);
        int deepest = Math.min(column.fill(start, end), needle.length() - 1);
        for (int piece = minOverlap; piece <= deepest; piece++) {
            long distance = column.distance(piece);
            scores[piece] = distance <= bounds[piece] ? piece * Costs.UNIT - 2 * distance : NO_SPAN;
        }
        for (size = best(deepest); size > 0; size = best(deepest)) {
            long distance = column.distance(size);
            int length = length(distance, start, end);
            if (length > 0) {
                int from = atEnd == minusStrand ? needle.length() - size : 0;
                return new Hit(
                        distance,
                        0,
                        Math.abs(length - size),
                        atEnd ? end - length : start,
                        atEnd ? end : start + length,
                        minusStrand,
                        null,
                        new Hit.Overhang(from, from + size));
            }
            scores[size] = NO_SPAN;
        }
        return null;
    }

    /** 0 if there is none. */
    private int best(int deepest) {
        int best = 0;
        for (int piece = minOverlap; piece <= deepest; piece++) {
            best = scores[piece] > scores[best] ? piece : best;
        }
        work.tick(10 + 2L * Math.max(0, deepest));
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
