package io.nearmatch.core.distance;

import io.nearmatch.core.simd.block.BlockKernel;

/**
 * What {@code auto} takes each step of a distance to cost, in nanoseconds unless it is a share.
 *
 * <p>To measure them again, run the benchmark with {@code --sections=auto}. Its distance cases time every engine by name
 * beside {@code auto}, and each comment here says which cases to read.
 */
public final class DistanceTimings {
    // Estimates of edits only rank the engines, so each is the time for a pair of 8 letters, whatever the job's size:
    // in the levenshtein cases for the first, and in the keyboard cases under a bound of 8 for the others.
    public static final double BIT_PARALLEL_PAIR = 100;
    public static final double WAGNER_FISCHER_PAIR = 570;
    public static final double DIAGONAL_BAND_PAIR = 750;
    public static final double VECTOR_WEIGHTED_PAIR = 300;

    /** Of diagonal-band's time, on pairs of 200 and 1,000 letters under keyboard and typo, unbounded. */
    public static final double GUIDED_BAND_SHARE = 0.5;

    /** Of bit-parallel's time, on pairs of 1,000 to 100,000 bases with 0.1% to 1% of edits: a quarter to the whole. */
    public static final double ADAPTIVE_SHARE = 0.7;

    /** Of bit-parallel's time, on 1,000 pairs of words under a bound of 2. */
    public static final double VECTOR_BATCH_SHARE = 0.85;

    // adaptive prices each pass both ways. These are from wavefront on pairs of 100,000 bases with 0.1% to 5% of edits,
    // with one long insertion, and with a period of 1 or 8.
    public static final double WAVEFRONT_CELL = 3.5;
    public static final double WAVEFRONT_FRONT = 20;
    public static final double WAVEFRONT_LONG_RUN = 12;
    public static final double WAVEFRONT_RUN_BYTE = 0.03;
    public static final double WAVEFRONT_PACKED_SYMBOL = 0.5;

    // These are from bit-parallel on pairs of 10,000 and 100,000 bases with 0.1% to 40% of edits.
    public static final double BLOCK = 250;
    public static final double BLOCK_COLUMN = 2.7;
    public static final double STRIP_COLUMN = BlockKernel.WIDEST > 1 ? 7 : BLOCK_COLUMN;

    // jaro-linear and jaro-window, on words and on phrases.
    public static final double JARO_LINEAR_PAIR = 300;
    public static final double JARO_LINEAR_SYMBOL = 10;
    public static final double JARO_WINDOW_CELL = 0.5;

    private DistanceTimings() {}
}
