package io.nearmatch.core.search.filter.index;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Work;
import io.nearmatch.core.search.SymbolClasses;
import io.nearmatch.core.text.Symbols;

/**
 * Keys of one length with the pieces that they belong to, and a pass over a text that finds them.
 *
 * <p>A bitmap that fits the cache turns most positions away. The rest are looked up a block at a time and one step at a
 * time, so that their cache misses overlap.
 */
final class GramTable {
    private static final int PIECE_BITS = 20;
    private static final long PIECE_MASK = (1L << PIECE_BITS) - 1;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;
    private static final int MORE_BITS_IN_BITMAP = 5;
    private static final int FEWEST_BUCKET_BITS = 8;
    private static final int BLOCK = 2048;

    interface Hits {
        /** The gram may start before the text does. Returns whether to go on. */
        boolean accept(int piece, int gramStart);
    }

    private final SymbolClasses classes;
    private final int gram;
    private final Work work;

    /** It pushes older symbols out, and permutes the keys, so that short ones have a bit of their own in the bitmap. */
    private final long multiplier;

    private final LongList added;
    private int bucketShift;
    private long bitmapSize;
    private long[] bitmap = new long[0];
    private int[] bucketStarts = new int[0];

    /** By bucket: the next bits of a key's hash, and its piece. */
    private int[] entries = new int[0];

    // One block's positions that pass the bitmap: their hashes with their places, their buckets and first entries.
    private final long[] hashes = new long[BLOCK + 1];
    private final long[] buckets = new long[BLOCK];
    private final int[] heads = new int[BLOCK];
    private long key;

    GramTable(SymbolClasses classes, int gram, Work work) {
        this.classes = classes;
        this.gram = gram;
        this.work = work;
        int unused = Long.SIZE - gram * classes.bits();
        this.multiplier = (GOLDEN_RATIO >>> unused | 1) << unused;
        this.added = new LongList(work);
    }

    /** Keys come piece by piece, so that a bucket has a piece's repeats next to each other. */
    void add(long gramKey, int piece) {
        added.add(gramKey * multiplier & ~PIECE_MASK | piece);
        work.tick(25);
    }

    int size() {
        return added.size();
    }

    /** Call it once, after the last key. */
    void find(Symbols text, Hits hits) {
        sortIntoBuckets();
        for (int from = 0; from < text.length(); from += BLOCK) {
            int count = Math.min(BLOCK, text.length() - from);
            work.tick(2L * count);
            if (!report(screen(text.lowBytes(), from, count, classes.ofByte), from, hits)) {
                return;
            }
        }
        // The last grams run on into padding of class 0.
        report(screen(new byte[gram - 1], 0, gram - 1, new byte[1]), text.length(), hits);
    }

    private void sortIntoBuckets() {
        int bucketBits = Math.max(FEWEST_BUCKET_BITS, Integer.SIZE - 1 - Integer.numberOfLeadingZeros(size()));
        bucketShift = Long.SIZE - bucketBits;
        bitmapSize = 1L << Math.min(gram * classes.bits(), bucketBits + MORE_BITS_IN_BITMAP);
        bitmap = work.longs(bitmapSize / Long.SIZE + 1);
        bucketStarts = work.ints((1L << bucketBits) + 1);
        entries = work.ints(size() + 1L);
        for (int i = 0; i < size(); i++) {
            int bit = bit(added.get(i), bitmapSize);
            bitmap[bit / Long.SIZE] |= 1L << bit;
            bucketStarts[(int) (added.get(i) >>> bucketShift)]++;
            work.tick(5);
        }
        for (int bucket = 1; bucket < bucketStarts.length; bucket++) {
            bucketStarts[bucket] += bucketStarts[bucket - 1];
        }
        for (int i = 0; i < size(); i++) {
            entries[--bucketStarts[(int) (added.get(i) >>> bucketShift)]] = entry(added.get(i));
            work.tick(10);
        }
    }

    private int entry(long hashAndPiece) {
        return (int) (hashAndPiece >>> bucketShift - Integer.SIZE & ~PIECE_MASK | hashAndPiece & PIECE_MASK);
    }

    /** Multiplying is quicker than shifting by a variable, on JDK 17. */
    private static int bit(long hash, long bitmapSize) {
        return (int) ((hash >>> Integer.SIZE) * bitmapSize >>> Integer.SIZE);
    }

    /** Keeps the positions that pass the bitmap, and returns how many. */
    private int screen(byte[] text, int from, int length, byte[] classOfByte) {
        long[] known = bitmap;
        long[] kept = hashes;
        long base = 1L << classes.bits();
        long mixer = multiplier;
        long size = bitmapSize;
        long rolling = key;
        int count = 0;
        for (int i = 0; i < length; i++) {
            rolling = rolling * base + classOfByte[text[from + i] & 0xFF];
            long hash = rolling * mixer;
            int bit = bit(hash, size);
            kept[count] = hash & ~PIECE_MASK | i;
            count += (int) (known[bit >>> 6] >>> bit) & 1;
        }
        key = rolling;
        return count;
    }

    private boolean report(int count, int blockStart, Hits hits) {
        for (int i = 0; i < count; i++) {
            int bucket = (int) (hashes[i] >>> bucketShift);
            buckets[i] = LongList.pack(bucketStarts[bucket], bucketStarts[bucket + 1]);
        }
        for (int i = 0; i < count; i++) {
            heads[i] = entries[LongList.major(buckets[i])];
        }
        for (int i = 0; i < count; i++) {
            long hash = hashes[i];
            int gramStart = blockStart + (int) (hash & PIECE_MASK) + 1 - gram;
            int wanted = entry(hash);
            int entry = heads[i];
            int previous = ~entry;
            for (int at = LongList.major(buckets[i]); at < LongList.minor(buckets[i]); entry = entries[++at]) {
                if ((entry ^ wanted) >>> PIECE_BITS == 0
                        && entry != previous
                        && !hits.accept((int) (entry & PIECE_MASK), gramStart)) {
                    return false;
                }
                previous = entry;
            }
            work.tick(20L + LongList.minor(buckets[i]) - LongList.major(buckets[i]));
        }
        return true;
    }
}
