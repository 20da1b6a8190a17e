package io.nearmatch.corpus.file.zstd;

import java.io.IOException;
import java.util.Arrays;

/** The prefix code of a block's literals (RFC 8878, 4.2), as a table of all strings of bits of the longest length. */
final class HuffmanTable {
    private static final int LONGEST_CODE = 11;
    private static final int DIRECT = 128;
    private static final int WEIGHTS_ACCURACY = 6;

    private final int longest;
    private final byte[] symbols;
    private final byte[] lengths;

    HuffmanTable(byte[] block, int from) throws IOException {
        int[] weights = new int[256];
        int listed = readWeights(block, from, weights);
        int total = Arrays.stream(weights).map(weight -> (1 << weight) >> 1).sum();
        longest = BackwardBits.highestBit(total) + 1;
        int rest = (1 << longest) - total;
        ZstdFrames.require(total > 0 && longest <= LONGEST_CODE && Integer.bitCount(rest) == 1, BlockDecoder.MALFORMED);
        weights[listed] = BackwardBits.highestBit(rest) + 1;
        symbols = new byte[1 << longest];
        lengths = new byte[1 << longest];
        for (int weight = 1, code = 0; weight <= longest; weight++) {
            for (int symbol = 0; symbol <= listed; symbol++) {
                if (weights[symbol] == weight) {
                    int end = code + (1 << weight - 1);
                    Arrays.fill(symbols, code, end, (byte) symbol);
                    Arrays.fill(lengths, code, end, (byte) (longest + 1 - weight));
                    code = end;
                }
            }
        }
    }

    /** Where the description that starts here ends. */
    static int end(byte[] block, int from) {
        int header = block[from] & 0xFF;
        return from + 1 + (header < DIRECT ? header : (header - DIRECT + 2) / 2);
    }

    /** Returns their number. The last symbol's is left out, since it completes a power of two. */
    private static int readWeights(byte[] block, int from, int[] weights) throws IOException {
        int header = block[from] & 0xFF;
        if (header >= DIRECT) {
            for (int i = 0; i <= header - DIRECT; i++) {
                weights[i] = block[from + 1 + i / 2] >> (i % 2 == 0 ? 4 : 0) & 0xF;
            }
            return header - DIRECT + 1;
        }
        FseTable.Described described = FseTable.read(block, from + 1, WEIGHTS_ACCURACY, LONGEST_CODE + 1);
        FseTable code = described.table();
        BackwardBits bits = new BackwardBits(block, described.end(), end(block, from));
        int[] states = {code.first(bits), code.first(bits)};
        int count = 0;
        do {
            weights[count] = code.symbol(states[count % 2]);
            states[count % 2] = code.next(states[count % 2], bits);
            count++;
        } while (bits.left() >= 0);
        weights[count] = code.symbol(states[count % 2]);
        return count + 1;
    }

    void decode(BackwardBits bits, byte[] into, int from, int to) throws IOException {
        for (int at = from; at < to; at++) {
            int code = bits.peek(longest);
            into[at] = symbols[code];
            bits.skip(lengths[code]);
        }
        ZstdFrames.require(bits.left() == 0, BlockDecoder.MALFORMED);
    }
}
