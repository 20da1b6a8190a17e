package io.nearmatch.core.list;

import io.nearmatch.core.Work;

/**
 * Which entries may have which three-symbol piece: a bitmap of entries for each hash value of a piece. There are enough
 * hash values for about an eighth of the bits to be set, which takes a byte for each symbol of the list.
 */
public final class GramBitmaps {
    public static final int GRAM = 3;

    /** The bitmaps are cut into blocks of this many words, so that a pattern's rows of one block stay in the cache. */
    public static final int BLOCK = 128;

    private static final int MOST_HASHES = 4096;
    private static final int BYTES_PER_ARRAY = 24;
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private final int hashes;

    /** By block, then by hash value. */
    private final long[][][] bitmaps;

    GramBitmaps(Dictionary dictionary, Work work) {
        int words = (dictionary.size() + Long.SIZE - 1) / Long.SIZE;
        this.hashes = Byte.SIZE
                * Math.min(MOST_HASHES / Byte.SIZE, 1 + dictionary.totalLength() / Math.max(1, dictionary.size()));
        this.bitmaps = new long[(words + BLOCK - 1) / BLOCK][hashes][];
        for (int block = 0; block < bitmaps.length; block++) {
            for (int hash = 0; hash < hashes; hash++) {
                work.reserve(BYTES_PER_ARRAY);
                bitmaps[block][hash] = work.longs(Math.min(BLOCK, words - block * BLOCK));
            }
        }
        for (int entry = 0; entry < dictionary.size(); entry++) {
            long[][] block = bitmaps[entry / Long.SIZE / BLOCK];
            long gram = 0;
            for (int at = 0; at < dictionary.length(entry); at++) {
                gram = roll(gram, dictionary.symbolAt(entry, at));
                if (at >= GRAM - 1) {
                    block[hash(gram)][entry / Long.SIZE % BLOCK] |= 1L << entry;
                }
            }
            work.tick(5 + 4L * dictionary.length(entry));
        }
    }

    /** Three symbols fill all but the top bit. */
    private static long roll(long gram, int symbol) {
        return (gram << Long.SIZE / GRAM | symbol) & Long.MAX_VALUE;
    }

    private int hash(long gram) {
        return (int) ((gram * MULTIPLIER >>> Integer.SIZE) * hashes >>> Integer.SIZE);
    }

    public int blocks() {
        return bitmaps.length;
    }

    /** The block's entries that may have the piece which starts here. */
    public long[] holders(int block, int[] symbols, int start) {
        return bitmaps[block][hash(roll(roll(symbols[start], symbols[start + 1]), symbols[start + 2]))];
    }
}
