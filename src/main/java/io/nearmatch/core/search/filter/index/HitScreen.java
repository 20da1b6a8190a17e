package io.nearmatch.core.search.filter.index;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.UnitBound;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.text.SymbolSource;
import java.util.Arrays;

/**
 * Tells whether a section of a pattern, which fits a machine word, is within its edits at one place, by classes of
 * symbols. Hits come in no order, so what this needs of all the sections lies in two small arrays.
 */
final class HitScreen {
    private static final int FIELDS = 3;
    private static final int LENGTH = 0;
    private static final int EDITS = 1;
    private static final int METHOD = 2;

    private static final byte MISMATCHES = 1;
    private static final byte GAPS = 2;
    private static final byte SWAPS = 3;

    /** No test reads further than this from where a match without gaps would start. */
    static final int REACH = Long.SIZE + Byte.MAX_VALUE;

    private final int textLength;
    private final byte[] classOfByte;
    private final int classes;
    private final Work work;
    private byte[] shapes = new byte[0];
    private int count;

    /**
     * For each section and class, the positions that match it. The section sits in the word's top bits, and the bits
     * below it match anything, so that their rows stay 0.
     */
    private long[] masks = new long[0];

    HitScreen(Haystack haystack, Work work) {

        this.textLength = haystack.length();
        this.classOfByte = haystack.symbolClasses().ofByte;
        this.classes = haystack.symbolClasses().count;
        this.work = work;
    }

    /** Adds the next section, which is the pattern's {@code [from, to)}. */
    void add(IndexedPattern pattern, int from, int to, int edits) {
        if (FIELDS * count == shapes.length) {
            shapes = work.resize(shapes, FIELDS * (2L * count + 1));
            masks = work.resize(masks, classes * (2L * count + 1));
        }
        assert to - from <= Long.SIZE && edits <= Byte.MAX_VALUE;
        UnitBound bound = pattern.subject.bound();
        shapes[FIELDS * count + LENGTH] = (byte) (to - from);
        shapes[FIELDS * count + EDITS] = (byte) edits;
        shapes[FIELDS * count + METHOD] = bound.swaps() ? SWAPS : bound.gaps() ? GAPS : MISMATCHES;
        int unused = Long.SIZE - (to - from);
        Arrays.fill(masks, count * classes, (count + 1) * classes, ~(-1L << unused));
        for (int j = from; j < to; j++) {
            for (int left = pattern.sets[j]; left != 0; left &= left - 1) {
                masks[count * classes + Integer.numberOfTrailingZeros(left)] |= 1L << unused + j - from;
            }
        }
        count++;
        work.tick(200);
    }

    /** A match without gaps would start at {@code start}, which may lie outside the text. */
    boolean passes(int section, int start, SymbolSource.LowBytes text, Work reading) {
        int m = shapes[FIELDS * section + LENGTH];
        int k = shapes[FIELDS * section + EDITS];
        int method = shapes[FIELDS * section + METHOD];
        if (method == MISMATCHES) {
            reading.fill(m);
            return start >= 0
                    && start + m <= textLength
                    && mismatches(text.bytes, section * classes, m, start - text.offset) <= k;
        }
        int from = Math.max(0, start - k) - text.offset;
        int to = Math.min(textLength, start + m + k) - text.offset;
        reading.fill((long) m * (to - from));
        return method == SWAPS
                ? isNearWithSwaps(text.bytes, section * classes, m, k, from, to)
                : isNear(text.bytes, section * classes, m, k, from, to);
    }

    private int mismatches(byte[] text, int firstMask, int m, int start) {
        long matched = 0;
        long position = 1L << Long.SIZE - m;
        for (int i = start; i < start + m; i++, position += position) {
            matched |= masks[firstMask + classOfByte[text[i] & 0xFF]] & position;
        }
        return m - Long.bitCount(matched);
    }

    /** Myers's search. {@code over} is the last row less k + 1, so that its sign tells a match. */
    private boolean isNear(byte[] text, int firstMask, int m, int k, int from, int to) {
        long pv = -1L << Long.SIZE - m;
        long mv = 0;
        long over = m - k - 1L;
        long signs = 0;
        for (int i = from; i < to; i++) {
            long matches = masks[firstMask + classOfByte[text[i] & 0xFF]] | mv;
            long d0 = (((matches & pv) + pv) ^ pv) | matches;
            long ph = mv | ~(d0 | pv);
            long mh = d0 & pv;
            over += (ph >>> 63) + (mh >> 63);
            signs |= over;
            pv = mh << 1 | ~(d0 | ph << 1);
            mv = ph << 1 & d0;
        }
        return signs < 0;
    }

    private boolean isNearWithSwaps(byte[] text, int firstMask, int m, int k, int from, int to) {
        long pv = -1L << Long.SIZE - m;
        long mv = 0;
        long d0 = 0;
        long lastMatches = 0;
        long over = m - k - 1L;
        long signs = 0;
        for (int i = from; i < to; i++) {
            long matches = masks[firstMask + classOfByte[text[i] & 0xFF]];
            d0 = (((matches & pv) + pv) ^ pv) | (matches | mv | (~d0 & matches) << 1 & lastMatches);
            lastMatches = matches;
            long ph = mv | ~(d0 | pv);
            long mh = d0 & pv;
            over += (ph >>> 63) + (mh >> 63);
            signs |= over;
            pv = mh << 1 | ~(d0 | ph << 1);
            mv = ph << 1 & d0;
        }
        return signs < 0;
    }
}
