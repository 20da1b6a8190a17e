package io.nearmatch.core.simd.slice;

import static io.nearmatch.core.simd.slice.SliceKernel.COLUMNS;

import io.nearmatch.core.Work;
import io.nearmatch.core.simd.LittleEndian;
import io.nearmatch.core.simd.NoInline;

/**
 * A text cut into as many stripes as a vector has bits, and stored as bit planes, so that one instruction takes a step
 * in every stripe. It is as large as the text, and does not depend on any pattern.
 *
 * <p>The layout is tile, plane, column, word. Stripe s is bit s of a column, and starts at s × tiles × 64.
 */
public final class StripedText {

    /** One round of a transposition swaps runs of {@code shift} bits. */
    private record Transposition(SliceKernel kernel, long[] block, int bits) {
        void swapBits(int shift) {
            long lowHalves = 0xFFFFFFFFL;
            for (int width = Integer.SIZE / 2; width >= shift; width >>= 1) {
                lowHalves ^= lowHalves << width;
            }
            kernel.swapBits(block, shift * bits * kernel.words(), shift, lowHalves);
        }
    }

    private static final NoInline<Transposition> SWAP_BITS = new NoInline<>(Transposition::swapBits);

    final SliceKernel kernel;

    /** The bits of a symbol, and so the planes of a tile, and the words that a stripe's 64 symbols in it come from. */
    final int bits;

    final int tiles;
    final long[] planes;

    /** Of {@code text[from, to)}, a symbol to a byte. */
    public static StripedText ofBytes(byte[] text, int from, int to, SliceKernel kernel, Work work) {
        return new StripedText(text, from, to, Byte.SIZE, kernel, work);
    }

    /** Of four symbols to a byte, the first in its lowest bits. */
    public static StripedText ofBitPairs(byte[] text, int symbols, SliceKernel kernel, Work work) {
        return new StripedText(text, 0, (symbols + 3) / 4, 2, kernel, work);
    }

    private StripedText(byte[] text, int from, int to, int bits, SliceKernel kernel, Work work) {
        long[] block = new long[Long.SIZE * bits * kernel.words()];
        int bytesPerTile = block.length * Long.BYTES;
        this.kernel = kernel;
        this.bits = bits;
        this.tiles = Math.max(1, (int) ((to - from + bytesPerTile - 1L) / bytesPerTile));
        this.planes = work.longs((long) tiles * block.length);
        for (int tile = 0; tile < tiles; tile++) {
            gather(text, from, to, tile, block);
            transpose(block);
            scatter(block, tile);
            work.tick(bytesPerTile / 4);
        }
    }

    public long bytes() {
        return (long) Long.BYTES * planes.length;
    }

    /** Row b of the block takes this tile's bytes of every stripe that is bit b of a word. */
    private void gather(byte[] text, int start, int end, int tile, long[] block) {
        int words = kernel.words();
        for (int stripe = 0; stripe < Long.SIZE * words; stripe++) {
            long from = start + ((long) stripe * tiles + tile) * bits * Long.BYTES;
            int to = stripe % Long.SIZE * bits * words + stripe / Long.SIZE;
            if (bits == Byte.SIZE && from + COLUMNS <= end) {
                for (int group = 0; group < Byte.SIZE; group++) {
                    block[to + group * words] = LittleEndian.get(text, (int) from + group * Long.BYTES);
                }
            } else {
                for (int group = 0; group < bits; group++) {
                    block[to + group * words] = padded(text, from + (long) group * Long.BYTES, end);
                }
            }
        }
    }

    private static long padded(byte[] text, long from, int length) {
        if (from + Long.BYTES <= length) {
            return LittleEndian.get(text, (int) from);
        }
        long word = 0;
        for (long i = Math.min(length, from + Long.BYTES) - 1; i >= from; i--) {
            word = word << Byte.SIZE | (text[(int) i] & 0xFF);
        }
        return word;
    }

    /** Transposes the 64 × 64 bit matrices that lie side by side in the block. */
    private void transpose(long[] block) {
        Transposition transposition = new Transposition(kernel, block, bits);
        for (int shift = Integer.SIZE; shift > 0; shift >>= 1) {
            SWAP_BITS.run(transposition, shift);
        }
    }

    private void scatter(long[] block, int tile) {
        int words = kernel.words();
        int columnsPerGroup = Long.SIZE / bits;
        for (int row = 0; row < Long.SIZE; row++) {
            int to = ((tile * bits + row % bits) * COLUMNS + row / bits) * words;
            for (int group = 0; group < bits; group++) {
                for (int word = 0; word < words; word++) {
                    planes[to + group * columnsPerGroup * words + word] = block[(row * bits + group) * words + word];
                }
            }
        }
    }
}
