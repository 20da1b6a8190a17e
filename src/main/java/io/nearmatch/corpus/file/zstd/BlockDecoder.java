package io.nearmatch.corpus.file.zstd;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decodes one frame's compressed blocks (RFC 8878, 3.1.1.3). A block may reuse the codes and offsets of those before. */
final class BlockDecoder {
    static final int LARGEST_BLOCK = 1 << 17;
    static final String MALFORMED = "a block is malformed";

    private static final int[] LITERAL_BITS = extraBits(16, 1, 1, 1, 1, 2, 2, 3, 3, 4, 6);
    private static final int[] MATCH_BITS = extraBits(32, 1, 1, 1, 1, 2, 2, 3, 3, 4, 4, 5, 7);
    private static final int[] LITERAL_BASES = bases(0, LITERAL_BITS);
    private static final int[] MATCH_BASES = bases(3, MATCH_BITS);
    private static final int OFFSET_CODES = 31;

    private static final FseTable USUAL_LITERAL_LENGTHS = predefined(6, "43222222222221112222222223211111----");
    private static final FseTable USUAL_OFFSETS = predefined(5, "111111222" + "1".repeat(15) + "-----");
    private static final FseTable USUAL_MATCH_LENGTHS = predefined(6, "143222222" + "1".repeat(37) + "-------");

    private final int[] recentOffsets = {1, 4, 8};
    private byte[] literals = new byte[0];
    private @Nullable HuffmanTable literalCode;
    private @Nullable FseTable literalLengths;
    private @Nullable FseTable offsets;
    private @Nullable FseTable matchLengths;
    private int at;

    /** Adds the block's bytes to {@code history}, which has room for the largest, and returns their end. */
    int decode(byte[] block, int size, byte[] history, int filled) throws IOException {
        try {
            readLiterals(block);
            int end = runSequences(block, size, history, filled);
            ZstdFrames.require(end - filled <= LARGEST_BLOCK, MALFORMED);
            return end;
        } catch (IndexOutOfBoundsException | IllegalArgumentException malformed) {
            throw new IOException(MALFORMED, malformed);
        }
    }

    private void readLiterals(byte[] block) throws IOException {
        int type = block[0] & 3;
        int format = block[0] >> 2 & 3;
        if (type < 2) {
            at = format == 1 ? 2 : format == 3 ? 3 : 1;
            literals = new byte[at == 1 ? (block[0] & 0xFF) >> 3 : BackwardBits.bitsAt(block, 4, Byte.SIZE * at - 4)];
            if (type == 0) {
                System.arraycopy(block, at, literals, 0, literals.length);
                at += literals.length;
            } else {
                Arrays.fill(literals, block[at++]);
            }
            return;
        }
        int width = format < 2 ? 10 : 6 + 4 * format;
        literals = new byte[BackwardBits.bitsAt(block, 4, width)];
        int start = (4 + 2 * width) / Byte.SIZE;
        at = start + BackwardBits.bitsAt(block, 4 + width, width);
        if (type == 2) {
            literalCode = new HuffmanTable(block, start);
            start = HuffmanTable.end(block, start);
        }
        HuffmanTable code = reused(literalCode);
        int streams = format == 0 ? 1 : 4;
        int share = (literals.length + streams - 1) / streams;
        for (int stream = 0, from = start + 2 * (streams - 1); stream < streams; stream++) {
            boolean last = stream == streams - 1;
            int to = last ? at : from + BackwardBits.bitsAt(block, Byte.SIZE * (start + 2 * stream), Short.SIZE);
            code.decode(
                    new BackwardBits(block, from, to),
                    literals,
                    stream * share,
                    last ? literals.length : (stream + 1) * share);
            from = to;
        }
    }

    /** Each sequence copies some literals, and then some of the history. */
    private int runSequences(byte[] block, int size, byte[] history, int filled) throws IOException {
        int count = block[at++] & 0xFF;
        if (count == 0xFF) {
            count = 0x7F00 + (block[at++] & 0xFF) + ((block[at++] & 0xFF) << 8);
        } else if (count >= 0x80) {
            count = ((count - 0x80) << 8) + (block[at++] & 0xFF);
        }
        int end = filled;
        int literal = 0;
        if (count > 0) {
            int modes = block[at++];
            FseTable literalTable =
                    table(block, modes >> 6, USUAL_LITERAL_LENGTHS, literalLengths, 9, LITERAL_BITS.length);
            FseTable offsetTable = table(block, modes >> 4, USUAL_OFFSETS, offsets, 8, OFFSET_CODES);
            FseTable matchTable = table(block, modes >> 2, USUAL_MATCH_LENGTHS, matchLengths, 9, MATCH_BITS.length);
            literalLengths = literalTable;
            offsets = offsetTable;
            matchLengths = matchTable;
            BackwardBits bits = new BackwardBits(block, at, size);
            int literalState = literalTable.first(bits);
            int offsetState = offsetTable.first(bits);
            int matchState = matchTable.first(bits);
            while (count-- > 0) {
                int offsetCode = offsetTable.symbol(offsetState);
                int matchCode = matchTable.symbol(matchState);
                int lengthCode = literalTable.symbol(literalState);
                int offsetValue = (1 << offsetCode) + bits.read(offsetCode);
                int matched = MATCH_BASES[matchCode] + bits.read(MATCH_BITS[matchCode]);
                int copied = LITERAL_BASES[lengthCode] + bits.read(LITERAL_BITS[lengthCode]);
                System.arraycopy(literals, literal, history, end, copied);
                literal += copied;
                end = repeat(history, end + copied, offset(offsetValue, copied), matched);
                if (count > 0) {
                    literalState = literalTable.next(literalState, bits);
                    matchState = matchTable.next(matchState, bits);
                    offsetState = offsetTable.next(offsetState, bits);
                }
            }
            at = size - bits.left();
        }
        ZstdFrames.require(at == size, MALFORMED);
        System.arraycopy(literals, literal, history, end, literals.length - literal);
        return end + literals.length - literal;
    }

    private FseTable table(byte[] block, int mode, FseTable usual, @Nullable FseTable last, int accuracy, int symbols)
            throws IOException {
        return switch (mode & 3) {
            case 0 -> usual;
            case 1 -> {
                ZstdFrames.require((block[at] & 0xFF) < symbols, MALFORMED);
                yield FseTable.always(block[at++]);
            }
            case 2 -> {
                FseTable.Described described = FseTable.read(block, at, accuracy, symbols);
                at = described.end();
                yield described.table();
            }
            default -> reused(last);
        };
    }

    /** The values 1 to 3 name a recent offset, and shift by one after a sequence without literals. */
    private int offset(int value, int copied) {
        int recent = value > 3 ? 3 : copied == 0 ? value : value - 1;
        int offset = value > 3 ? value - 3 : recent == 3 ? recentOffsets[0] - 1 : recentOffsets[recent];
        for (int older = Math.min(recent, 2); older > 0; older--) {
            recentOffsets[older] = recentOffsets[older - 1];
        }
        recentOffsets[0] = offset;
        return offset;
    }

    /** A match may overlap its own copy, and then goes on in doubling pieces. */
    private static int repeat(byte[] history, int from, int offset, int length) throws IOException {
        ZstdFrames.require(offset > 0, MALFORMED);
        for (int done = 0; done < length; ) {
            int piece = Math.min(length - done, offset + done);
            System.arraycopy(history, from - offset, history, from + done, piece);
            done += piece;
        }
        return from + length;
    }

    private static <T> T reused(@Nullable T earlier) throws IOException {
        if (earlier == null) {
            throw new IOException(MALFORMED);
        }
        return earlier;
    }

    /** For each code of a length: none for the first, then those listed, and then one more each, up to 16. */
    private static int[] extraBits(int plainCodes, int... listed) {
        return IntStream.concat(
                        IntStream.concat(IntStream.of(new int[plainCodes]), IntStream.of(listed)),
                        IntStream.rangeClosed(listed[listed.length - 1] + 1, 16))
                .toArray();
    }

    private static int[] bases(int shortest, int[] extraBits) {
        int[] bases = new int[extraBits.length];
        Arrays.setAll(bases, code -> code == 0 ? shortest : bases[code - 1] + (1 << extraBits[code - 1]));
        return bases;
    }

    /** A digit for each symbol's share, and a dash for −1. */
    private static FseTable predefined(int accuracy, String shares) {
        return new FseTable(
                accuracy, shares.chars().map(c -> c == '-' ? -1 : c - '0').toArray());
    }
}
