package io.nearmatch.core.clusters;

import io.nearmatch.core.Work;
import io.nearmatch.core.clusters.DistinctEntries.Run;
import io.nearmatch.core.list.Dictionary;
import java.util.SplittableRandom;

/** Where the entries of one length are cut, and the keys of the pieces. A key that collides costs only a check. */
final class PieceKeys {
    /** Odd and unknown to callers. */
    private static final long BASE = new SplittableRandom().nextLong() | 1;

    private static final int SAMPLED_PAIRS = 64;
    private static final int MOST_KEY_BITS = 24;

    private final Dictionary dictionary;
    private final int[] cuts;
    private final int keyBits;

    /** The base to the power of each piece's length. */
    private final long[] shifts;

    /** The polynomial hashes of the prefixes of the entry that was read last. */
    private final long[] prefixes;

    private int entry;

    /** There are at most as many pieces as symbols. */
    PieceKeys(Dictionary dictionary, Run run, int count, Work work) {
        this.dictionary = dictionary;
        this.cuts = cut(dictionary, run, count, work);
        this.keyBits = Math.min(MOST_KEY_BITS, Long.SIZE + 1 - Long.numberOfLeadingZeros((long) run.size() * count));
        this.prefixes = work.longs(run.length() + 1L);
        this.shifts = work.longs(count);
        for (int piece = 0; piece < count; piece++) {
            shifts[piece] = 1;
            for (int at = start(piece); at < end(piece); at++) {
                shifts[piece] *= BASE;
            }
        }
    }

    /** Each piece gets an equal share of the positions at which entries differ, so a common prefix is no piece. */
    private static int[] cut(Dictionary dictionary, Run run, int count, Work work) {
        int[] cuts = work.ints(count + 1L);
        long[] differences = work.longs(count == 0 ? 0 : run.length());
        SplittableRandom sample = new SplittableRandom(run.length());
        long total = 0;
        for (int pair = 0; count > 0 && pair < Math.min(SAMPLED_PAIRS, run.size()); pair++) {
            int first = sample.nextInt(run.from(), run.to());
            int second = sample.nextInt(run.from(), run.to());
            for (int at = 0; at < run.length(); at++) {
                // Equal positions weigh a little, so that a sample with no difference gives even pieces.
                boolean equal = dictionary.symbolAt(first, at) == dictionary.symbolAt(second, at);
                long weight = equal ? 1 : (long) SAMPLED_PAIRS * run.length();
                differences[at] += weight;
                total += weight;
            }
            work.tick(3L * run.length());
        }
        double passed = 0;
        for (int piece = 1, at = 0; piece <= count; piece++) {
            double share = (double) total * piece / count;
            do {
                passed += (double) differences[at++];
            } while (at < run.length() - (count - piece) && passed + (double) differences[at] / 2 < share);
            cuts[piece] = at;
        }
        return cuts;
    }

    int count() {
        return shifts.length;
    }

    /** Every key is below this. */
    int keys() {
        return 1 << keyBits;
    }

    int start(int piece) {
        return cuts[piece];
    }

    int end(int piece) {
        return cuts[piece + 1];
    }

    /** Prepares the keys of an entry that is no longer than these. */
    void read(int place, Work work) {
        entry = place;
        for (int at = 0; at < dictionary.length(place); at++) {
            prefixes[at + 1] = prefixes[at] * BASE + dictionary.symbolAt(place, at);
        }
        work.tick(2L * dictionary.length(place));
    }

    /** The key of the stretch that lies this far from where the piece does. */
    int key(int piece, int shift) {
        return keyOf(piece, hash(piece, shift));
    }

    /** The same as if the stretch's last symbol had been swapped with the one after it. */
    int swappedKey(int piece, int shift) {
        int end = end(piece) + shift;
        return keyOf(piece, hash(piece, shift) - dictionary.symbolAt(entry, end - 1) + dictionary.symbolAt(entry, end));
    }

    private long hash(int piece, int shift) {
        return prefixes[end(piece) + shift] - prefixes[start(piece) + shift] * shifts[piece];
    }

    private int keyOf(int piece, long hash) {
        long mixed = (hash + ((long) piece << Integer.SIZE)) * BASE;
        return (int) ((mixed ^ mixed >>> Integer.SIZE) * BASE >>> Long.SIZE - keyBits);
    }
}
