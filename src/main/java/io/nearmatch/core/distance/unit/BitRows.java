package io.nearmatch.core.distance.unit;

import static io.nearmatch.core.simd.block.BlockKernel.MH;
import static io.nearmatch.core.simd.block.BlockKernel.PH;

import io.nearmatch.core.Work;
import io.nearmatch.core.simd.LittleEndian;
import io.nearmatch.core.simd.block.BlockKernel;
import io.nearmatch.core.simd.block.BlockKernel.Recurrence;
import io.nearmatch.core.simd.block.ScalarBlockKernel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One row of a pair's table, as a {@link BlockKernel} holds it. It moves down by a block, or by a strip of them. */
final class BitRows {
    /** The rows of as many blocks as run side by side. */
    static final int STRIP = BlockKernel.WIDEST * Long.SIZE;

    /** Step j leads from column j to the next. */
    final byte[] steps;

    private final Recurrence recurrence;
    private final MatchMasks masks;
    private final Spares spares;
    private final Work work;
    private final ScalarBlockKernel block = new ScalarBlockKernel();

    BitRows(UnitPair pair, Spares spares, Work work) {
        this.recurrence = switch (pair.kind) {
            case INDEL -> Recurrence.INDEL;
            case OSA -> Recurrence.OSA;
            default -> Recurrence.LEVENSHTEIN;
        };
        this.masks = new MatchMasks(pair, spares, work);
        this.spares = spares;
        this.work = work;
        this.steps = work.bytes(pair.text.length);
    }

    static int valueOf(byte step) {
        return (step & PH) - ((step & MH) >> 1);
    }

    static int sum(byte[] steps, int from, int to) {
        int sum = 0;
        int j = from;
        for (; j + Long.BYTES <= to; j += Long.BYTES) {
            long word = LittleEndian.get(steps, j);
            sum += Long.bitCount(word & PH * LittleEndian.ONES) - Long.bitCount(word & MH * LittleEndian.ONES);
        }
        for (; j < to; j++) {
            sum += valueOf(steps[j]);
        }
        return sum;
    }

    /** Sets these steps to what lies beyond a band: a gap for each column. */
    void rise(int from, int to) {
        Arrays.fill(steps, from, to, PH);
    }

    /** The history is as in {@link ScalarBlockKernel#start}. */
    void runBlock(int firstRow, int rows, int from, int to, long @Nullable [] history) {
        masks.setBlock(firstRow, rows);
        block.start(rows, from, history);
        block.advance(recurrence, masks.matching, masks.equal, masks.text, steps, to, work);
        masks.clearBlock(firstRow, rows);
        work.tick(2L * rows);
    }

    /** A strip has one set of masks, which swaps among IUPAC codes cannot share. */
    boolean runsStrips() {
        return masks.fitStrips() && (recurrence != Recurrence.OSA || masks.equal == masks.matching);
    }

    void runStrip(int firstRow, int from, int to) {
        spares.kernel().run(recurrence, masks.setStrip(firstRow), masks.size, masks.text, steps, from, to, work);
        masks.clearStrip(firstRow);
        work.tick(2L * STRIP);
    }
}
