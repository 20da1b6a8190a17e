package io.nearmatch.core.mentions;

import io.nearmatch.core.Work;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.text.Symbols;
import java.security.SecureRandom;

/** A list's entries by their polynomial hashes, and a filter for the hashes of all their prefixes. */
final class PrefixHashes {
    static final int NO_ENTRY = -1;

    /** Drawn at start-up, so that a caller cannot choose short entries that collide. */
    static final long BASE = new SecureRandom().nextLong() | 1;

    private static final int BITS_PER_PREFIX = 8;
    private static final int BUCKETS_PER_ENTRY = 4;

    private final long[] prefixes;
    private final int prefixShift;
    private final int bucketShift;

    /** One more than the first entry of each bucket, and than the one that follows each entry. */
    private final int[] firsts;

    private final int[] nexts;

    /** Without {@code withCopies}, only the first of equal entries is kept. */
    PrefixHashes(Dictionary dictionary, boolean withCopies, Work work) {
        this.prefixShift = Long.numberOfLeadingZeros((long) BITS_PER_PREFIX * dictionary.totalLength() | Long.SIZE);
        this.bucketShift = Long.numberOfLeadingZeros((long) BUCKETS_PER_ENTRY * dictionary.size() | 1);
        this.prefixes = work.longs((-1L >>> prefixShift) / Long.SIZE + 1);
        this.firsts = work.ints((-1L >>> bucketShift) + 1);
        this.nexts = work.ints(dictionary.size());
        for (int entry = 0; entry < dictionary.size(); entry++) {
            if (dictionary.length(entry) > 0) {
                int bucket =
                        bucket(addPrefixes(dictionary.symbols(), dictionary.start(entry), dictionary.start(entry + 1)));
                if (withCopies || !isCopy(dictionary, entry, bucket, work)) {
                    nexts[entry] = firsts[bucket];
                    firsts[bucket] = entry + 1;
                }
            }
            work.tick(10 + 2L * dictionary.length(entry));
        }
    }

    private boolean isCopy(Dictionary dictionary, int entry, int bucket, Work work) {
        int length = dictionary.length(entry);
        for (int other = firsts[bucket] - 1; other != NO_ENTRY; other = nextEntry(other)) {
            work.tick(5L + length);
            if (dictionary.length(other) == length
                    && dictionary.symbols().repeats(dictionary.start(other), dictionary.start(entry), length)) {
                return true;
            }
        }
        return false;
    }

    /** The last multiplication carries every symbol into the high bits, which the tables go by. */
    static long extended(long hash, int symbol) {
        return (hash + symbol + 1) * BASE;
    }

    private long addPrefixes(Symbols symbols, int from, int to) {
        long hash = 0;
        for (int at = from; at < to; at++) {
            hash = extended(hash, symbols.at(at));
            long bit = hash >>> prefixShift;
            prefixes[(int) (bit / Long.SIZE)] |= 1L << bit;
        }
        return hash;
    }

    boolean mayBePrefix(long hash) {
        long bit = hash >>> prefixShift;
        return (prefixes[(int) (bit / Long.SIZE)] >>> bit & 1) != 0;
    }

    /** Starts a chain that has every entry with this hash, and perhaps others. */
    int firstEntry(long hash) {
        return firsts[bucket(hash)] - 1;
    }

    int nextEntry(int entry) {
        return nexts[entry] - 1;
    }

    private int bucket(long hash) {
        return (int) (hash >>> bucketShift);
    }
}
