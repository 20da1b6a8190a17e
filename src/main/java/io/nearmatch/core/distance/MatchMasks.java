package io.nearmatch.core.distance;

import io.nearmatch.core.Work;
import io.nearmatch.core.text.Dna;
import java.util.Arrays;

/** For each text symbol, the rows of one block of the pattern that it matches. Memory is linear in any script. */
final class MatchMasks {
    /** Symbols below this, which covers the alphabetic scripts, index the masks as they are. */
    private static final int FEW_SYMBOLS = 0x800;

    /** So do any others if the masks would be no more than this many for each row. */
    private static final int MASKS_PER_ROW = 4;

    private static final int GOLDEN_RATIO = 0x9E3779B9;

    /** Spares the many short pairs of a job a table each. It is all zero between blocks. */
    static final class Spare {
        private long[] masks = new long[0];

        private long[] atLeast(int size) {
            if (masks.length < size) {
                masks = new long[Integer.highestOneBit(2 * size - 1)];
            }
            return masks;
        }
    }

    // The strings, as indexes into the masks.
    final int[] text;
    final int[] pattern;

    /** A number above every such index. */
    final int size;

    final long[] matching;

    /** A swap needs equal symbols. These are other masks only if the pair is ambiguous. */
    final long[] equal;

    MatchMasks(UnitPair pair, Spare spare, Work work) {
        if (pair.ceiling <= Math.max(FEW_SYMBOLS, (long) MASKS_PER_ROW * pair.pattern.length)) {
            size = pair.ceiling;
            text = pair.text;
            pattern = pair.pattern;
        } else {
            size = Integer.highestOneBit(pair.pattern.length + 1) * MASKS_PER_ROW;
            int[] slots = work.ints(size);
            pattern = hash(pair.pattern, slots, true, work);
            text = hash(pair.text, slots, false, work);
        }
        matching = size <= FEW_SYMBOLS ? spare.atLeast(size) : work.longs(size);
        equal = pair.ambiguous ? new long[Dna.CODES] : matching;
    }

    /** The last of the rows gets the top bit. */
    void set(int firstRow, int rows) {
        for (int i = 0; i < rows; i++) {
            equal[pattern[firstRow + i]] |= 1L << (Long.SIZE - rows + i);
        }
        if (equal != matching) {
            // A code matches every code that has its bases and more.
            System.arraycopy(equal, 0, matching, 0, Dna.CODES);
            for (int base = 1; base < Dna.CODES; base <<= 1) {
                for (int code = 0; code < Dna.CODES; code++) {
                    matching[code] |= matching[code | base];
                }
            }
        }
    }

    void clear(int firstRow, int rows) {
        if (equal != matching) {
            Arrays.fill(equal, 0);
            Arrays.fill(matching, 0, Dna.CODES, 0);
            return;
        }
        for (int i = 0; i < rows; i++) {
            matching[pattern[firstRow + i]] = 0;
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
