package io.nearmatch.core.distance.unit;

import io.nearmatch.core.Work;
import io.nearmatch.core.simd.block.BlockKernel;
import io.nearmatch.core.text.SymbolNumbers;
import io.nearmatch.core.text.sequence.Dna;
import io.nearmatch.core.text.sequence.Residues;
import java.util.Arrays;

/** For each text symbol, the rows of one block of the pattern that it matches. Memory is linear in any script. */
final class MatchMasks {
    /** Symbols below this, which covers the alphabetic scripts, index the masks as they are. */
    private static final int FEW_SYMBOLS = 0x800;

    /** A pattern this long repays the pages of an {@link SymbolNumbers}. A shorter one's symbols are hashed. */
    private static final int LONG_PATTERN = FEW_SYMBOLS / 4;

    /** With more symbols than this, a strip's masks would pass a megabyte. */
    private static final int MOST_STRIP_SYMBOLS = 1 << 14;

    private static final int GOLDEN_RATIO = 0x9E3779B9;
    private static final int BLOCKS = BlockKernel.WIDEST;

    /** The text, as indexes into the masks. */
    final int[] text;

    /** A number above every such index. */
    final int size;

    final long[] matching;

    /** A swap needs equal symbols. These are other masks only if the pair has wildcards. */
    final long[] equal;

    private final int[] pattern;
    private final boolean dna;
    private final Work work;
    private long[] strip = new long[0];

    MatchMasks(UnitPair pair, Spares spares, Work work) {
        int m = pair.pattern.length;
        if (pair.ceiling <= FEW_SYMBOLS) {
            size = pair.ceiling;
            pattern = pair.pattern;
            text = pair.text;
        } else if (m < LONG_PATTERN) {
            size = 4 * Integer.highestOneBit(m | 1);
            int[] slots = work.ints(size);
            pattern = hash(pair.pattern, slots, true, work);
            text = hash(pair.text, slots, false, work);
        } else {
            SymbolNumbers alphabet = new SymbolNumbers(pair.pattern, 0, m, work);
            size = alphabet.size();
            pattern = alphabet.ids(pair.pattern, 0, m, work);
            text = alphabet.ids(pair.text, 0, pair.text.length, work);
        }
        this.matching = size <= FEW_SYMBOLS ? spares.masks(size) : work.longs(size);
        this.equal = pair.wildcards != null ? new long[size] : matching;
        this.dna = pair.wildcards == Residues.DNA;
        this.work = work;
    }

    /** The last of the rows gets the top bit. */
    void setBlock(int firstRow, int rows) {
        long bit = 1L << (Long.SIZE - rows);
        for (int row = firstRow; row < firstRow + rows; row++, bit <<= 1) {
            equal[pattern[row]] |= bit;
        }
        if (equal != matching) {
            System.arraycopy(equal, 0, matching, 0, size);
            spreadCodes(matching, 1);
        }
    }

    void clearBlock(int firstRow, int rows) {
        if (size <= 2 * rows || equal != matching) {
            Arrays.fill(equal, 0, size, 0);
            Arrays.fill(matching, 0, size, 0);
            return;
        }
        for (int row = firstRow; row < firstRow + rows; row++) {
            matching[pattern[row]] = 0;
        }
    }

    boolean fitStrips() {
        return size <= MOST_STRIP_SYMBOLS;
    }

    /** The masks of a strip, as a {@link BlockKernel} wants them. Symbol {@link #size} is blank. */
    long[] setStrip(int firstRow) {
        if (strip.length == 0) {
            strip = work.longs((size + 1L) * BLOCKS);
        }
        for (int bit = 0; bit < Long.SIZE; bit++) {
            for (int block = 0; block < BLOCKS; block++) {
                strip[pattern[firstRow + block * Long.SIZE + bit] * BLOCKS + block] |= 1L << bit;
            }
        }
        if (equal != matching) {
            spreadCodes(strip, BLOCKS);
        }
        return strip;
    }

    void clearStrip(int firstRow) {
        if (size <= 2 * Long.SIZE) {
            Arrays.fill(strip, 0);
            return;
        }
        for (int row = 0; row < BitRows.STRIP; row++) {
            strip[pattern[firstRow + row] * BLOCKS + row / Long.SIZE] = 0;
        }
    }

    /** An IUPAC code in the text matches every code that has its bases and more, and any amino acid matches X. */
    private void spreadCodes(long[] masks, int blocks) {
        if (!dna) {
            for (int at = 0; at < size * blocks; at++) {
                masks[at] |= masks[Residues.ANY_AMINO_ACID * blocks + at % blocks];
            }
            return;
        }
        for (int base = blocks; base < Dna.CODES * blocks; base <<= 1) {
            for (int at = 0; at < Dna.CODES * blocks; at++) {
                masks[at] |= masks[at | base];
            }
        }
    }

    /** Each symbol's slot under linear probing. One that the pattern lacks gets an empty slot, so matches nothing. */
    private static int[] hash(int[] symbols, int[] slots, boolean claims, Work work) {
        int[] indexes = work.ints(symbols.length);
        int shift = Integer.numberOfLeadingZeros(slots.length - 1);
        for (int i = 0; i < symbols.length; i++) {
            int key = symbols[i] + 1;
            int slot = key * GOLDEN_RATIO >>> shift;
            while (slots[slot] != key && slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
                work.tick(2);
            }
            if (claims) {
                slots[slot] = key;
            }
            indexes[i] = slot;
        }
        work.tick(2L * symbols.length);
        return indexes;
    }
}
