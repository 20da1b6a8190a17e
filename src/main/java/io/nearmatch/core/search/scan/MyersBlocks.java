package io.nearmatch.core.search.scan;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.text.SymbolNumbers;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.sequence.Dna;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Myers's table in blocks of 64 pattern symbols with Ukkonen's cut-off, and with Hyyrö's swaps (2003) for osa.
 *
 * <p>Each block runs over a chunk of text before the next does, so one match mask for each symbol is enough, and
 * memory is linear in any script.
 */
public final class MyersBlocks implements Haystack.Scanner {
    private static final int CHUNK = 256;

    private final Symbols text;
    private final Needle needle;
    private final int[] pattern;
    private final int k;
    private final SearchEngine.Ends ends;
    private final Work work;

    /** Null in DNA, whose codes are their own ids. */
    private final @Nullable SymbolNumbers alphabet;

    private final long[] firstMasks;
    private final long[] laterMasks;
    private final long[] blockPv;
    private final long[] blockMv;

    /** With swaps, each block's matches in the latest column, and its cells that rose along their diagonals. */
    private final long[] lastMatches;

    private final long[] lastNotD0;

    /** Each block's last cell in the latest column. */
    private final int[] bottoms;

    private final int[] ids;

    /** The steps along the last row computed: bit 0 is ph, bit 1 is mh, and bit 2 is half a swap. */
    private final byte[] steps;

    private int deepest;
    private boolean anchored;

    public MyersBlocks(Symbols text, Needle needle, SearchEngine.Ends ends, Work work) {
        this.text = text;
        this.needle = needle;
        this.pattern = needle.symbols();
        this.k = (int) Math.min(Integer.MAX_VALUE, needle.bound() / Costs.UNIT);
        this.ends = ends;
        this.work = work;
        this.alphabet = needle.costs().isDna() ? null : new SymbolNumbers(pattern, 0, pattern.length, work);
        this.firstMasks = work.longs(alphabet == null ? Dna.CODES : alphabet.size());
        this.laterMasks = work.longs(firstMasks.length);
        this.blockPv = work.longs((pattern.length + Long.SIZE - 1) / Long.SIZE);
        this.blockMv = work.longs(blockPv.length);
        this.lastMatches = work.longs(needle.costs().hasSwaps() ? blockPv.length : 0);
        this.lastNotD0 = work.longs(lastMatches.length);
        this.bottoms = work.ints(blockPv.length);
        this.ids = new int[Math.min(CHUNK, text.length())];
        this.steps = new byte[ids.length];
        toggleMasks(0, firstMasks);
    }

    @Override
    public void scan(int from, int firstEnd, int to) {
        deepest = -1;
        for (int start = from; start < to && !ends.isSettled(); start += CHUNK) {
            int count = Math.min(CHUNK, to - start);
            for (int i = 0; i < count; i++) {
                ids[i] = id(text.at(start + i));
            }
            scanChunk(start, count, firstEnd);
        }
    }

    /** Reports the text's prefixes instead, up to this length: a match has to start where the text does. */
    public void scanAnchored(int to) {
        anchored = true;
        scan(0, 1, to);
    }

    private void scanChunk(int start, int count, int firstEnd) {
        assert count <= ids.length && deepest < blockPv.length;
        Arrays.fill(steps, 0, count, (byte) (anchored ? 1 : 0));
        int block = 0;
        int entry = anchored ? start : 0;
        int least = 0;
        for (; block < blockPv.length && (block <= deepest || least <= k); block++) {
            if (block > deepest) {
                blockPv[block] = -1L;
                blockMv[block] = 0;
                if (lastMatches.length > 0) {
                    lastMatches[block] = 0;
                }
                bottoms[block] = entry + rows(block);
            }
            entry = bottoms[block];
            if (block == 0) {
                least = run(block, firstMasks, count);
            } else {
                toggleMasks(block, laterMasks);
                least = run(block, laterMasks, count);
                toggleMasks(block, laterMasks);
            }
            work.fill((long) rows(block) * count);
            work.tick(100 + 4L * count);
        }
        if (block == blockPv.length && least <= k) {
            report(entry, start, count, firstEnd);
        }
        deepest = block - 1;
        while (deepest > 0 && bottoms[deepest] - Long.bitCount(blockPv[deepest]) > k) {
            deepest--;
        }
    }

    /** Returns the least value along the block's last row, the column before the chunk included. */
    private int run(int block, long[] masks, int count) {
        return lastMatches.length > 0 ? runWithSwaps(block, masks, count) : runPlain(block, masks, count);
    }

    private int runWithSwaps(int block, long[] masks, int count) {
        int lastRow = rows(block) - 1;
        int least = bottoms[block];
        for (int i = 0; i < count; i++) {
            long step = steps[i];
            long pv = blockPv[block];
            long equal = masks[ids[i]];
            long halfSwaps = equal & lastNotD0[block];
            long swapped = (halfSwaps << 1 | step >>> 2) & lastMatches[block];
            long matches = equal | step >>> 1 & 1;
            long d0 = (((matches & pv) + pv) ^ pv) | matches | blockMv[block] | swapped;
            long ph = blockMv[block] | ~(d0 | pv);
            long mh = d0 & pv;
            int bottomPh = (int) (ph >>> lastRow) & 1;
            int bottomMh = (int) (mh >>> lastRow) & 1;
            steps[i] = (byte) (bottomPh | bottomMh << 1 | (halfSwaps >>> lastRow & 1) << 2);
            bottoms[block] += bottomPh - bottomMh;
            least = Math.min(least, bottoms[block]);
            ph = ph << 1 | (step & 1);
            blockPv[block] = (mh << 1 | step >>> 1 & 1) | ~(d0 | ph);
            blockMv[block] = ph & d0;
            lastMatches[block] = equal;
            lastNotD0[block] = ~d0;
        }
        return least;
    }

    private int runPlain(int block, long[] masks, int count) {
        int lastRow = rows(block) - 1;
        long pv = blockPv[block];
        long mv = blockMv[block];
        int bottom = bottoms[block];
        int least = bottom;
        for (int i = 0; i < count; i++) {
            long step = steps[i];
            long matches = masks[ids[i]] | step >>> 1;
            long d0 = (((matches & pv) + pv) ^ pv) | (matches | mv);
            long ph = mv | ~(d0 | pv);
            long mh = d0 & pv;
            int bottomPh = (int) (ph >>> lastRow) & 1;
            int bottomMh = (int) (mh >>> lastRow) & 1;
            steps[i] = (byte) (bottomPh | bottomMh << 1);
            bottom += bottomPh - bottomMh;
            least = Math.min(least, bottom);
            ph = ph << 1 | (step & 1);
            pv = (mh << 1 | step >>> 1) | ~(d0 | ph);
            mv = ph & d0;
        }
        assert (pv & mv) == 0;
        blockPv[block] = pv;
        blockMv[block] = mv;
        bottoms[block] = bottom;
        return least;
    }

    private void report(int entry, int start, int count, int firstEnd) {
        int edits = entry;
        for (int i = 0; i < count; i++) {
            edits += (steps[i] & 1) - (steps[i] >> 1 & 1);
            if (edits <= k && start + i + 1 >= firstEnd) {
                ends.accept(start + i + 1, edits * Costs.UNIT);
            }
        }
    }

    /** Sets the block's bits in clear masks, or clears them again. */
    private void toggleMasks(int block, long[] masks) {
        for (int row = 0; row < rows(block); row++) {
            int symbol = pattern[block * Long.SIZE + row];
            if (alphabet == null) {
                for (int subset = symbol; subset != 0; subset = (subset - 1) & symbol) {
                    masks[subset] ^= 1L << row;
                }
            } else if (needle.isAnyAminoAcid(block * Long.SIZE + row)) {
                for (int id = 0; id < masks.length; id++) {
                    masks[id] ^= 1L << row;
                }
            } else {
                masks[alphabet.id(symbol)] ^= 1L << row;
            }
        }
    }

    private int id(int symbol) {
        return alphabet == null ? symbol : alphabet.id(symbol);
    }

    private int rows(int block) {
        return Math.min(Long.SIZE, pattern.length - block * Long.SIZE);
    }
}
