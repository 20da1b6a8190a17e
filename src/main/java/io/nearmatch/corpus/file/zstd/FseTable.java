package io.nearmatch.corpus.file.zstd;

import java.io.IOException;
import java.util.Arrays;

/** A finite state entropy code (RFC 8878, 4.1): each state has a symbol, and leads to a range of next states. */
final class FseTable {
    /** A table, and where its description ends. */
    record Described(FseTable table, int end) {}

    private final int accuracy;
    private final int[] symbols;
    private final int[] bitCounts;
    private final int[] baselines;

    /** The shares add up to 2 to the power of {@code accuracy}, where −1 means "less than one" and counts as one. */
    FseTable(int accuracy, int... shares) {
        int size = 1 << accuracy;
        this.accuracy = accuracy;
        this.symbols = new int[size];
        this.bitCounts = new int[size];
        this.baselines = new int[size];
        int spread = size;
        for (int symbol = 0; symbol < shares.length; symbol++) {
            if (shares[symbol] < 0) {
                symbols[--spread] = symbol;
            }
        }
        for (int symbol = 0, state = 0; symbol < shares.length; symbol++) {
            for (int placed = 0; placed < shares[symbol]; placed++) {
                symbols[state] = symbol;
                do {
                    state = (state + (size >> 1) + (size >> 3) + 3) & (size - 1);
                } while (state >= spread);
            }
        }
        int[] next = Arrays.stream(shares).map(Math::abs).toArray();
        for (int state = 0; state < size; state++) {
            int rank = next[symbols[state]]++;
            bitCounts[state] = accuracy - BackwardBits.highestBit(rank);
            baselines[state] = (rank << bitCounts[state]) - size;
        }
    }

    static FseTable always(int symbol) {
        int[] shares = new int[symbol + 1];
        shares[symbol] = 1;
        return new FseTable(0, shares);
    }

    static Described read(byte[] block, int from, int mostAccuracy, int symbolCount) throws IOException {
        int bit = Byte.SIZE * from + 4;
        int accuracy = (block[from] & 0xF) + 5;
        ZstdFrames.require(accuracy <= mostAccuracy, BlockDecoder.MALFORMED);
        int[] shares = new int[symbolCount];
        for (int symbol = 0, left = 1 << accuracy; left > 0; ) {
            int width = BackwardBits.highestBit(left + 1) + 1;
            int value = BackwardBits.bitsAt(block, bit, width);
            int lowMask = (1 << width - 1) - 1;
            int shortValues = (1 << width) - 2 - left;
            boolean isShort = (value & lowMask) < shortValues;
            bit += isShort ? width - 1 : width;
            int share = (isShort ? value & lowMask : value > lowMask ? value - shortValues : value) - 1;
            shares[symbol++] = share;
            left -= Math.abs(share);
            for (int zeros = 3; share == 0 && zeros == 3; bit += 2) {
                zeros = BackwardBits.bitsAt(block, bit, 2);
                symbol += zeros;
            }
        }
        return new Described(new FseTable(accuracy, shares), (bit + 7) / Byte.SIZE);
    }

    int first(BackwardBits bits) {
        return bits.read(accuracy);
    }

    int symbol(int state) {
        return symbols[state];
    }

    int next(int state, BackwardBits bits) {
        return baselines[state] + bits.read(bitCounts[state]);
    }
}
