package io.nearmatch.core.link.rows;

/** Hashes that are the same in every run, unlike those of {@code IntTable}, so that an answer may depend on them. */
public final class Hashes {
    private Hashes() {}

    /** SplitMix64's finaliser, over a hash and one more number. */
    public static long mix(long hash, long next) {
        long mixed = hash * 0x9E3779B97F4A7C15L + next + 1;
        mixed = (mixed ^ mixed >>> 30) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ mixed >>> 27) * 0x94D049BB133111EBL;
        return mixed ^ mixed >>> 31;
    }

    /** Goes on from a hash over a stretch of text, leaving out its spaces. */
    static long unspaced(long hash, int[] text, int from, int to) {
        long extended = hash;
        for (int at = from; at < to; at++) {
            extended = text[at] == ' ' ? extended : mix(extended, text[at]);
        }
        return extended;
    }

    /** A hash above an index, as one non-negative number that sorts by the hash. The index is less than the count. */
    public static long above(long hash, int index, int count) {
        return hash >>> 1 & ~indexMask(count) | index;
    }

    /** The bits that {@link #above} leaves to the index. */
    public static long indexMask(int count) {
        return 2L * Integer.highestOneBit(count | 1) - 1;
    }

    /** A number from 0 to {@code count} − 1. */
    public static int below(int count, long hash) {
        return (int) ((hash >>> Integer.SIZE) * count >>> Integer.SIZE);
    }
}
