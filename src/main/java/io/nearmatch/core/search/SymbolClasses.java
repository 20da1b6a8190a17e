package io.nearmatch.core.search;

import io.nearmatch.core.LongList;
import io.nearmatch.core.simd.ByteTest;
import io.nearmatch.core.text.sequence.Dna;
import java.util.Arrays;
import java.util.List;

/**
 * A text's low bytes sorted into at most 32 classes, so that a piece of it packs into a key and has few neighbours.
 * Rare symbols share a class with common ones, which costs a filter only a few more hits.
 */
public final class SymbolClasses {
    private static final int BYTES = 256;
    private static final int MOST = Integer.SIZE;
    private static final int BASES = 4;
    private static final double SHARE_WITH_OWN_CLASS = 0.97;
    private static final double UNSEEN_SHARE = 1e-3;

    public final int count;
    public final byte[] ofByte = new byte[BYTES];

    /** Each byte's class as a bit. */
    private final int[] bitOfByte = new int[BYTES];

    private final double[] shares;

    SymbolClasses(double[] byteShares, boolean dna) {
        long[] byShare = new long[BYTES];
        Arrays.setAll(byShare, value -> LongList.pack((int) (1e6 * (2 - byteShares[value])), value));
        Arrays.sort(byShare);
        int common = 0;
        for (double covered = 0; common < MOST && covered < SHARE_WITH_OWN_CLASS; common++) {
            covered += byteShares[LongList.minor(byShare[common])];
        }
        count = dna ? BASES : Math.max(2, common);
        shares = new double[count];
        for (int rank = 0; rank < BYTES; rank++) {
            int value = LongList.minor(byShare[rank]);
            if (!dna || value != Dna.NOT_A_BASE && value < Dna.CODES) {
                // Where an IUPAC symbol matches, so does its first base.
                ofByte[value] = (byte) (dna ? Integer.numberOfTrailingZeros(value) : rank % count);
                bitOfByte[value] = 1 << ofByte[value];
                shares[ofByte[value]] += byteShares[value];
            }
        }
    }

    /** The bits that one class takes in a key. */
    public int bits() {
        return Integer.SIZE - Integer.numberOfLeadingZeros(count - 1);
    }

    public int all() {
        return -1 >>> (Integer.SIZE - count);
    }

    /** The classes, as bits, that hold a byte which passes one of the tests. */
    public int passing(List<ByteTest> tests) {
        int classes = 0;
        for (ByteTest test : tests) {
            classes |= passing(test);
        }
        return classes;
    }

    public int passing(ByteTest test) {
        int free = ~test.mask() & 0xFF;
        int classes = bitOfByte[test.value() & test.mask()];
        for (int bits = free; bits != 0; bits = (bits - 1) & free) {
            classes |= bitOfByte[test.value() & test.mask() | bits];
        }
        return classes;
    }

    /** How often two symbols of the text are of one class. */
    public double chance() {
        return Arrays.stream(shares).map(share -> share * share).sum();
    }

    /** The share of the text in these classes. It is never 0, since it comes from a sample. */
    public double share(int classes) {
        double share = UNSEEN_SHARE;
        for (int left = classes; left != 0; left &= left - 1) {
            share += shares[Integer.numberOfTrailingZeros(left)];
        }
        return Math.min(1, share);
    }
}
