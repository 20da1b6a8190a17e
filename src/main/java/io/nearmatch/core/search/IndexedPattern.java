package io.nearmatch.core.search;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.simd.ByteTest;
import io.nearmatch.core.text.Symbols;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One pattern of a {@link PatternChunk}: its plan, and the places where the pass finds that it may end. */
final class IndexedPattern {
    private static final int BYTES_PER_PATTERN = 256;

    final GramPlan.Subject subject;

    /** For each position, the classes that it is taken to match. */
    final int[] sets;

    /** Null once the pattern is given up. */
    @Nullable
    GramPlan plan;

    /** The nanoseconds that its hits may still take before another engine would have been quicker. */
    double patience;

    private final int m;
    private final int k;
    private final boolean gaps;
    private final boolean countsMismatches;
    private final long swaps;
    private final int nanosPerHit;
    private final byte[] classOfByte;
    private int lastStart = Integer.MIN_VALUE;

    /** For each class, the positions that match it, in the top bits; empty for a pattern that does not fit a word. */
    private final long[] masks;

    /** Where a match without gaps would end, in the order found. */
    private final LongList centres;

    IndexedPattern(Haystack haystack, Needle needle, double patience, Work work) {
        SymbolClasses classes = haystack.symbolClasses();
        UnitBound bound = UnitBound.of(needle);
        work.reserve(BYTES_PER_PATTERN);
        this.m = needle.length();
        this.sets = work.ints(m);
        this.masks = work.longs(m <= Long.SIZE ? classes.count : 0);
        try (Work.Scope scratch = work.scope()) {
            IntFunction<List<ByteTest>> testsAt = bound.testsAt(haystack, needle, scratch);
            for (int j = 0; j < m; j++) {
                sets[j] = classes.passing(testsAt.apply(j));
                for (int left = masks.length == 0 ? 0 : sets[j]; left != 0; left &= left - 1) {
                    masks[Integer.numberOfTrailingZeros(left)] |= 1L << Long.SIZE - m + j;
                }
                work.tick(20);
            }
        }
        this.subject = GramPlan.Subject.of(needle, index -> sets[index], haystack);
        this.plan = GramPlan.cheapest(subject);
        this.patience = patience;
        this.k = (int) Math.min(m, bound.edits());
        this.gaps = bound.gaps();
        this.countsMismatches = !bound.gaps() && !bound.swaps();
        this.swaps = bound.swaps() ? -1L : 0;
        this.nanosPerHit = (int) subject.nanosPerHit();
        this.classOfByte = classes.ofByte;
        this.centres = new LongList(work);
    }

    int places() {
        return centres.size();
    }

    /** Follows up a hit that puts the pattern's first symbol here, and returns whether that adds a place. */
    boolean hit(Symbols text, int start, Work work) {
        if (start == lastStart) {
            return false;
        }
        lastStart = start;
        patience -= nanosPerHit;
        work.tick(masks.length == 0 ? 50 : nanosPerHit);
        if (masks.length > 0) {
            work.fill(countsMismatches ? m : m * (m + 2L * k));
            if (!(countsMismatches ? fewMismatches(text, start) : fewEdits(text, start))) {
                return false;
            }
        }
        centres.add(Math.max(0, start + m));
        return true;
    }

    private boolean fewMismatches(Symbols text, int start) {
        if (start < 0 || start + m > text.length()) {
            return false;
        }
        byte[] bytes = text.lowBytes();
        long matched = 0;
        long position = 1L << Long.SIZE - m;
        for (int i = start; i < start + m; i++, position += position) {
            matched |= masks[classOfByte[bytes[i] & 0xFF]] & position;
        }
        return m - Long.bitCount(matched) <= k;
    }

    /** Myers's search in one word, with Hyyrö's swaps. */
    private boolean fewEdits(Symbols text, int start) {
        byte[] bytes = text.lowBytes();
        // The pattern sits in the word's top bits. The rows below it match anything, and so stay 0.
        long below = ~(-1L << Long.SIZE - m);
        long plus = ~below;
        long minus = 0;
        long level = 0;
        long lastMatches = 0;
        int edits = m;
        int least = m;
        for (int i = Math.max(0, start - k), to = Math.min(text.length(), start + m + k); i < to; i++) {
            long matches = masks[classOfByte[bytes[i] & 0xFF]] | below;
            level = (((matches & plus) + plus) ^ plus) | (matches | minus | (~level & matches) << 1 & lastMatches);
            long rises = minus | ~(level | plus);
            long falls = level & plus;
            edits += (int) ((rises >>> 63) + (falls >> 63));
            least = Math.min(least, edits);
            plus = falls << 1 | ~(level | rises << 1);
            minus = rises << 1 & level;
            lastMatches = matches & swaps;
        }
        return least <= k;
    }

    /** Packed first and last ends, in order, which hold every match. */
    LongList ends(int textLength, int joinWithin, Work work) {
        LongList ranges = new LongList(work);
        centres.sort();
        int stray = gaps ? k : 0;
        for (int i = 0; i < centres.size(); i++) {
            int first = (int) Math.max(1, centres.get(i) - stray);
            int last = (int) Math.min(textLength, centres.get(i) + stray);
            if (first <= last) {
                ranges.addRange(first, last, joinWithin);
            }
            work.tick(5);
        }
        return ranges;
    }
}
