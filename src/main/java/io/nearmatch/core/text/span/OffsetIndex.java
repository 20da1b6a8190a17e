package io.nearmatch.core.text.span;

import io.nearmatch.core.Work;
import io.nearmatch.core.text.Symbols;

/** Converts code point offsets to another unit, from a running total kept for every block of the text. */
final class OffsetIndex {
    private static final int BLOCK = 256;

    private final Symbols text;
    private final OffsetUnit unit;
    private final long[] totals;

    OffsetIndex(Symbols text, OffsetUnit unit, Work work) {
        this.text = text;
        this.unit = unit;
        this.totals = work.longs(text.length() / BLOCK + 1);
        for (int block = 1; block < totals.length; block++) {
            totals[block] = totals[block - 1] + width((block - 1) * BLOCK, block * BLOCK, work);
        }
    }

    long convert(int offset, Work work) {
        return totals[offset / BLOCK] + width(offset - offset % BLOCK, offset, work);
    }

    private int width(int from, int to, Work work) {
        int width = 0;
        for (int i = from; i < to; i++) {
            width += unit.width(text.at(i));
        }
        work.tick(to - from);
        return width;
    }
}
