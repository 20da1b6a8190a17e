package io.nearmatch.core.search;

import io.nearmatch.core.Work;
import java.util.List;

/**
 * Tells whether a pattern that fits a machine word is within its edits at one place, by classes of symbols. Hits come in
 * no order, so what this needs of all the patterns lies in two small arrays.
 */
final class HitScreen {
    private static final int FIELDS = 3;
    private static final int LENGTH = 0;
    private static final int EDITS = 1;
    private static final int METHOD = 2;

    private static final byte TOO_LONG = 0;
    private static final byte MISMATCHES = 1;
    private static final byte GAPS = 2;
    private static final byte SWAPS = 3;

    private final byte[] text;
    private final int textLength;
    private final byte[] classOfByte;
    private final int classes;
    private final byte[] shapes;
    private final Work work;

    /**
     * For each pattern and class, the positions that match it. The pattern sits in the word's top bits, and the bits
     * below it match anything, so that their rows stay 0.
     */
    private final long[] masks;

    HitScreen(Haystack haystack, List<IndexedPattern> patterns, Work work) {
        this.text = haystack.symbols().lowBytes();
        this.textLength = haystack.length();
        this.classOfByte = haystack.symbolClasses().ofByte;
        this.classes = haystack.symbolClasses().count;
        this.shapes = work.bytes((long) FIELDS * patterns.size());
        this.masks = work.longs((long) classes * patterns.size());
        this.work = work;
        for (int pattern = 0; pattern < patterns.size(); pattern++) {
            if (patterns.get(pattern).sets.length <= Long.SIZE) {
                add(
                        pattern,
                        patterns.get(pattern).sets,
                        patterns.get(pattern).subject.bound());
            }
        }
    }

    private void add(int pattern, int[] sets, UnitBound bound) {
        shapes[FIELDS * pattern + LENGTH] = (byte) sets.length;
        shapes[FIELDS * pattern + EDITS] = (byte) bound.edits();
        shapes[FIELDS * pattern + METHOD] = bound.swaps() ? SWAPS : bound.gaps() ? GAPS : MISMATCHES;
        for (int symbolClass = 0; symbolClass < classes; symbolClass++) {
            long mask = -1L;
            for (int set : sets) {
                mask = mask >>> 1 | (long) (set >> symbolClass) << Long.SIZE - 1;
            }
            masks[pattern * classes + symbolClass] = mask;
        }
        work.tick((long) classes * sets.length);
    }

    /** A match without gaps would start at {@code start}, which may lie outside the text. */
    boolean passes(int pattern, int start) {
        int m = shapes[FIELDS * pattern + LENGTH];
        int k = shapes[FIELDS * pattern + EDITS];
        int method = shapes[FIELDS * pattern + METHOD];
        if (method == TOO_LONG) {
            return true;
        }
        if (method == MISMATCHES) {
            work.fill(m);
            return start >= 0 && start + m <= textLength && mismatches(pattern * classes, m, start) <= k;
        }
        int from = Math.max(0, start - k);
        int to = Math.min(textLength, start + m + k);
        work.fill((long) m * (to - from));
        return method == SWAPS
                ? isNearWithSwaps(pattern * classes, m, k, from, to)
                : isNear(pattern * classes, m, k, from, to);
    }

    private int mismatches(int firstMask, int m, int start) {
        long matched = 0;
        long position = 1L << Long.SIZE - m;
        for (int i = start; i < start + m; i++, position += position) {
            matched |= masks[firstMask + classOfByte[text[i] & 0xFF]] & position;
        }
        return m - Long.bitCount(matched);
    }

    /** Myers's search. {@code over} is the last row less k + 1, so that its sign tells a match. */
    private boolean isNear(int firstMask, int m, int k, int from, int to) {
        long plus = -1L << Long.SIZE - m;
        long minus = 0;
        long over = m - k - 1L;
        long signs = 0;
        for (int i = from; i < to; i++) {
            long matches = masks[firstMask + classOfByte[text[i] & 0xFF]] | minus;
            long level = (((matches & plus) + plus) ^ plus) | matches;
            long rises = minus | ~(level | plus);
            long falls = level & plus;
            over += (rises >>> 63) + (falls >> 63);
            signs |= over;
            plus = falls << 1 | ~(level | rises << 1);
            minus = rises << 1 & level;
        }
        return signs < 0;
    }

    private boolean isNearWithSwaps(int firstMask, int m, int k, int from, int to) {
        long plus = -1L << Long.SIZE - m;
        long minus = 0;
        long level = 0;
        long lastMatches = 0;
        long over = m - k - 1L;
        long signs = 0;
        for (int i = from; i < to; i++) {
            long matches = masks[firstMask + classOfByte[text[i] & 0xFF]];
            level = (((matches & plus) + plus) ^ plus) | (matches | minus | (~level & matches) << 1 & lastMatches);
            lastMatches = matches;
            long rises = minus | ~(level | plus);
            long falls = level & plus;
            over += (rises >>> 63) + (falls >> 63);
            signs |= over;
            plus = falls << 1 | ~(level | rises << 1);
            minus = rises << 1 & level;
        }
        return signs < 0;
    }
}
