package io.nearmatch.core.text.span;

import io.nearmatch.core.Work;
import io.nearmatch.core.text.Symbols;

/** Line numbers, from a running total kept for every block of the text. Lines end in LF, CRLF or CR. */
public final class LineIndex {
    private static final int BLOCK = 256;

    private final Symbols text;
    private final int[] totals;

    LineIndex(Symbols text, Work work) {
        this.text = text;
        this.totals = work.ints(text.length() / BLOCK + 1);
        for (int block = 1; block < totals.length; block++) {
            totals[block] = totals[block - 1] + lineEnds((block - 1) * BLOCK, block * BLOCK, work);
        }
    }

    public static boolean isLineBreak(int c) {
        return c == '\n' || c == '\r';
    }

    /** From 1. A line's break belongs to it. */
    int lineAt(int offset, Work work) {
        return 1 + totals[offset / BLOCK] + lineEnds(offset - offset % BLOCK, offset, work);
    }

    private int lineEnds(int from, int to, Work work) {
        byte[] lowBytes = text.lowBytes();
        int count = 0;
        for (int i = from; i < to; i++) {
            if ((lowBytes[i] & 0xFF) <= '\r') {
                int c = text.at(i);
                count += c == '\n' || c == '\r' && (i + 1 == text.length() || text.at(i + 1) != '\n') ? 1 : 0;
            }
        }
        work.tick(to - from);
        return count;
    }
}
