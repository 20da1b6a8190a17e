package io.nearmatch.core.search.scan;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.simd.ByteTest;
import io.nearmatch.core.simd.LittleEndian;
import io.nearmatch.core.text.Symbols;
import java.util.Arrays;

/** Compares windows of the text with the pattern, a machine word at a time where a symbol is a byte. */
public final class Mismatches {
    private final Symbols text;
    private final int[] pattern;
    private final Costs costs;
    private final int allowed;
    private final Work work;
    private final byte[] values;
    private final byte[] masks;
    private final boolean bytesAreSymbols;

    public Mismatches(Symbols text, Needle needle, Work work) {
        this.text = text;
        this.pattern = needle.symbols();
        this.costs = needle.costs();
        this.allowed = needle.mismatchesAllowed();
        this.work = work;
        // Past the pattern's end, empty masks match anything.
        this.values = work.bytes(pattern.length + (long) Long.BYTES);
        this.masks = work.bytes(values.length);
        for (int j = 0; j < pattern.length; j++) {
            ByteTest test = needle.testAt(j);
            values[j] = (byte) test.value();
            masks[j] = (byte) test.mask();
            work.tick(3);
        }
        this.bytesAreSymbols = text.isNarrow() && Arrays.stream(pattern).allMatch(symbol -> symbol <= 0xFF);
    }

    /** The first position from {@code from} on where the window at {@code start} differs, or the pattern's length. */
    int next(int start, int from) {
        int j = from;
        if (bytesAreSymbols) {
            for (; j < pattern.length && start + j + Long.BYTES <= text.length(); j += Long.BYTES) {
                long differing = differing(start, j);
                if (differing != 0) {
                    return j + Long.numberOfTrailingZeros(differing) / Byte.SIZE;
                }
            }
        }
        while (j < pattern.length && costs.matches(text.at(start + j), pattern[j])) {
            j++;
        }
        return Math.min(j, pattern.length);
    }

    /** Reports the window if it has few enough mismatches. */
    public void verify(int start, SearchEngine.Ends ends) {
        int mismatches = 0;
        int j = 0;
        if (bytesAreSymbols) {
            int to = Math.min(pattern.length, text.length() - start - Long.BYTES + 1);
            for (; j < to && mismatches <= allowed; j += Long.BYTES) {
                mismatches += Long.bitCount(LittleEndian.nonZeroBytes(differing(start, j)));
            }
        }
        for (; j < pattern.length && mismatches <= allowed; j++) {
            mismatches += costs.matches(text.at(start + j), pattern[j]) ? 0 : 1;
        }
        work.fill(Math.min(j, pattern.length));
        work.tick(5L + j);
        if (mismatches <= allowed) {
            ends.accept(start + pattern.length, mismatches * Costs.UNIT);
        }
    }

    private long differing(int start, int j) {
        return (LittleEndian.get(text.lowBytes(), start + j) ^ LittleEndian.get(values, j))
                & LittleEndian.get(masks, j);
    }
}
