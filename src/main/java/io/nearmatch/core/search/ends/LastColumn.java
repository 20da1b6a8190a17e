package io.nearmatch.core.search.ends;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.rank.AnchoredTable;
import io.nearmatch.core.search.scan.EditColumn;
import io.nearmatch.core.text.SymbolSource;
import org.jspecify.annotations.Nullable;

/** Sellers's table, run towards one end of a record. Its last column has the distance of every piece that could lie there. */
final class LastColumn {
    /** The codes of residues are ASCII. */
    private static final int CODES = 128;

    private final Haystack haystack;
    private final Needle needle;
    private final boolean atEnd;
    private final int reach;
    private final Work work;

    /** Null where the column fits Myers's vectors. */
    private final @Nullable EditColumn cells;

    private final long[] masks = new long[CODES];
    private long pv;
    private long mv;

    LastColumn(Haystack haystack, Needle needle, boolean atEnd, Work work) {
        this.haystack = haystack;
        this.needle = needle;
        this.atEnd = atEnd;
        this.reach = needle.longestMatch(needle.bound());
        this.work = work;
        int length = needle.length();
        boolean inBits = needle.costs().kind() == CostKind.LEVENSHTEIN && length < Long.SIZE;
        this.cells = inBits ? null : new EditColumn(needle, 0, length, !atEnd, work);
        for (int row = 0; inBits && row < length; row++) {
            int symbol = needle.symbols()[atEnd ? row : length - 1 - row];
            for (int code = 1; code < CODES; code++) {
                masks[code] |= needle.costs().matches(code, symbol) ? 1L << row : 0;
            }
        }
    }

    /** For the record {@code [start, end)}. No longer piece than the one returned is within the needle's bound. */
    int fill(int start, int end) {
        int count = Math.min(end - start, reach);
        int first = atEnd ? end - count : start + count - 1;
        int step = atEnd ? 1 : -1;
        SymbolSource text = haystack.text();
        if (cells != null) {
            cells.restart(0);
            for (int i = 0, at = first; i < count; i++, at += step) {
                cells.advance(text.at(at), AnchoredTable.priceOfDropping(haystack, at, needle.costs()), 0);
            }
            return cells.depth();
        }
        pv = -1;
        mv = 0;
        for (int i = 0, at = first; i < count; i++, at += step) {
            long matches = masks[text.at(at)];
            long d0 = (((matches & pv) + pv) ^ pv) | matches | mv;
            long ph = (mv | ~(d0 | pv)) << 1;
            pv = (d0 & pv) << 1 | ~(d0 | ph);
            mv = ph & d0;
        }
        work.fill((long) count * needle.length());
        work.tick(10L * count);
        return needle.length();
    }

    /** Exact if it is within the needle's bound. */
    long distance(int piece) {
        long rows = (1L << piece) - 1;
        return cells != null
                ? cells.distance(piece)
                : (Long.bitCount(pv & rows) - Long.bitCount(mv & rows)) * Costs.UNIT;
    }
}
