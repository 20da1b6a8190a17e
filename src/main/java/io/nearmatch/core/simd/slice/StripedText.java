package io.nearmatch.core.simd.slice;

import static io.nearmatch.core.simd.slice.SliceKernel.COLUMNS;
import static io.nearmatch.core.simd.slice.SliceKernel.PLANES;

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
    private static final int GROUPS = COLUMNS / Long.BYTES;

    /** One round of a transposition swaps runs of {@code shift} bits. */
    private record Step(SliceKernel kernel, long[] block) {
        void swapBits(int shift) {
            long lowHalves = 0xFFFFFFFFL;
            for (int width = Integer.SIZE / 2; width >= shift; width >>= 1) {
                lowHalves ^= lowHalves << width;
            }
            kernel.swapBits(block, shift * GROUPS * kernel.words(), shift, lowHalves);
        }
    }

    private static final NoInline<Step> SWAP_BITS = new NoInline<>(Step::swapBits);

    final SliceKernel kernel;
    final int tiles;
    final long[] planes;

    public StripedText(byte[] text, int length, SliceKernel kernel, Work work) {
        int words = kernel.words();
        int perTile = COLUMNS * Long.SIZE * words;
        this.kernel = kernel;
        this.tiles = Math.max(1, (int) ((length + perTile - 1L) / perTile));
        this.planes = work.longs((long) tiles * perTile / Long.BYTES);
        long[] block = new long[Long.SIZE * GROUPS * words];
        for (int tile = 0; tile < tiles; tile++) {
            gather(text, length, tile, block);
            transpose(block);
            scatter(block, tile);
            work.tick(perTile / 4);
        }
    }

    /** Row b of the block takes this tile's bytes of every stripe that is bit b of a word. */
    private void gather(byte[] text, int length, int tile, long[] block) {
        int words = kernel.words();
        for (int stripe = 0; stripe < Long.SIZE * words; stripe++) {
            long from = ((long) stripe * tiles + tile) * COLUMNS;
            int to = stripe % Long.SIZE * GROUPS * words + stripe / Long.SIZE;
            if (from + COLUMNS <= length) {
                for (int group = 0; group < GROUPS; group++) {
                    block[to + group * words] = LittleEndian.get(text, (int) from + group * Long.BYTES);
                }
            } else {
                for (int group = 0; group < GROUPS; group++) {
                    block[to + group * words] = padded(text, from + (long) group * Long.BYTES, length);
                }
            }
        }
    }

    private static long padded(byte[] text, long from, int length) {
        long word = 0;
        for (long i = Math.min(length, from + Long.BYTES) - 1; i >= from; i--) {
            word = word << Byte.SIZE | (text[(int) i] & 0xFF);
        }
        return word;
    }

    /** Transposes the 64 × 64 bit matrices that lie side by side in the block. */
    private void transpose(long[] block) {
        Step step = new Step(kernel, block);
        for (int shift = Integer.SIZE; shift > 0; shift >>= 1) {
            SWAP_BITS.run(step, shift);
        }
    }

    private void scatter(long[] block, int tile) {
        int words = kernel.words();
        for (int row = 0; row < Long.SIZE; row++) {
            int to = ((tile * PLANES + row % PLANES) * COLUMNS + row / PLANES) * words;
            for (int word = 0; word < words; word++) {
                for (int group = 0; group < GROUPS; group++) {
                    planes[to + group * Long.BYTES * words + word] = block[(row * GROUPS + group) * words + word];
                }
            }
        }
    }
}
