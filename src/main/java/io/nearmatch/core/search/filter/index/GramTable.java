package io.nearmatch.core.search.filter.index;

import io.nearmatch.core.LongList;
import io.nearmatch.core.Parallel;
import io.nearmatch.core.Work;
import io.nearmatch.core.search.SymbolClasses;
import io.nearmatch.core.text.SymbolSource;
import java.util.List;
import java.util.stream.IntStream;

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

    /** It pushes older symbols out, and permutes the keys, so that short ones have a bit of their own in the bitmap. */
    private final long multiplier;

    /** What a symbol adds to the rolling hash: its class, multiplied. */
    private final long[] termOfByte;

    private int bucketShift;
    private long bitmapSize;
    private long[] bitmap = new long[0];
    private int[] bucketStarts = new int[0];

    /** By bucket: the next bits of a key's hash, and its piece. */
    private int[] entries = new int[0];

    GramTable(SymbolClasses classes, int gram) {
        this.classes = classes;
        this.gram = gram;

        int unused = Long.SIZE - gram * classes.bits();
        this.multiplier = (GOLDEN_RATIO >>> unused | 1) << unused;
        this.termOfByte = IntStream.range(0, classes.ofByte.length)
                .mapToLong(value -> classes.ofByte[value] * multiplier)
                .toArray();
    }

    /** A key and its piece, as {@link #fill} takes them. */
    long keyOf(long gramKey, int piece) {
        assert piece <= PIECE_MASK;
        return gramKey * multiplier & ~PIECE_MASK | piece;
    }

    /** Call it once. Keys come piece by piece, so that a bucket has a piece's repeats next to each other. */
    void fill(List<LongList> keys, Work work) {
        int size = keys.stream().mapToInt(LongList::size).sum();
        int bucketBits = Math.max(FEWEST_BUCKET_BITS, Integer.SIZE - 1 - Integer.numberOfLeadingZeros(size));
        bucketShift = Long.SIZE - bucketBits;
        bitmapSize = 1L << Math.min(gram * classes.bits(), bucketBits + MORE_BITS_IN_BITMAP);
        bitmap = work.longs(bitmapSize / Long.SIZE + 1);
        bucketStarts = work.ints((1L << bucketBits) + 1);
        entries = work.ints(size + 1L);
        Parallel.run(2, work, own -> own, (own, part) -> {
            if (part == 0) {
                sortIntoBuckets(keys, own);
            } else {
                keys.forEach(some -> mark(some, own));
            }
        });
    }

    private void mark(LongList keys, Work work) {
        for (int i = 0; i < keys.size(); i++) {
            int bit = bit(keys.get(i), bitmapSize);
            bitmap[bit / Long.SIZE] |= 1L << bit;
        }
        work.tick(3L * keys.size());
    }

    private void sortIntoBuckets(List<LongList> keys, Work work) {
        for (LongList some : keys) {
            for (int i = 0; i < some.size(); i++) {
                bucketStarts[(int) (some.get(i) >>> bucketShift)]++;
            }
            work.tick(3L * some.size());
        }
        for (int bucket = 1; bucket < bucketStarts.length; bucket++) {
            bucketStarts[bucket] += bucketStarts[bucket - 1];
        }
        for (LongList some : keys) {
            for (int i = 0; i < some.size(); i++) {
                entries[--bucketStarts[(int) (some.get(i) >>> bucketShift)]] = entry(some.get(i));
            }
            work.tick(10L * some.size());
        }
    }

    private int entry(long hashAndPiece) {
        return (int) (hashAndPiece >>> bucketShift - Integer.SIZE & ~PIECE_MASK | hashAndPiece & PIECE_MASK);
    }

    /** Multiplying is quicker than shifting by a variable, on JDK 17. */
    private static int bit(long hash, long bitmapSize) {
        return (int) ((hash >>> Integer.SIZE) * bitmapSize >>> Integer.SIZE);
    }

    /** One worker's pass over stretches of the text. */
    final class GramReader {
        // One block's positions that pass the bitmap: their hashes with their places, their buckets and first entries.
        private final long[] hashes = new long[BLOCK + 1];
        private final long[] buckets = new long[BLOCK];
        private final int[] heads = new int[BLOCK];
        private final Work work;
        private long lastHash;

        GramReader(Work work) {
            this.work = work;
        }

        /** Finds the grams whose last symbol is in {@code [from, to)}, and after the text's end those that run on into padding. */
        void find(SymbolSource.LowBytes text, int from, int to, boolean endsText, Hits hits) {
            int runUp = Math.min(from, gram - 1);
            lastHash = 0;
            screen(text.bytes, from - runUp - text.offset, runUp, termOfByte);
            for (int at = from, count; at < to; at += count) {
                count = Math.min(BLOCK, to - at);
                work.tick(2L * count);
                if (!report(screen(text.bytes, at - text.offset, count, termOfByte), at, hits)) {
                    return;
                }
            }
            if (endsText) {
                report(screen(new byte[gram - 1], 0, gram - 1, new long[1]), to, hits);
            }
        }

        /** Keeps the positions that pass the bitmap, and returns how many. */
        private int screen(byte[] text, int from, int length, long[] terms) {
            long[] known = bitmap;
            long[] kept = hashes;
            long base = 1L << classes.bits();

            long size = bitmapSize;
            long hash = lastHash;
            int count = 0;
            for (int i = 0; i < length; i++) {
                hash = hash * base + terms[text[from + i] & 0xFF];
                int bit = bit(hash, size);
                kept[count] = hash & ~PIECE_MASK | i;
                count += (int) (known[bit >>> 6] >>> bit) & 1;
            }
            lastHash = hash;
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
}
