package io.nearmatch.core.search;

/**
 * What {@code auto} takes each step of a search to cost, in nanoseconds unless it is a count or a factor.
 *
 * <p>To measure them again, run the benchmark with {@code --sections=auto}, whose search cases time every engine by name
 * beside {@code auto}, and with {@code --sections=peers --jobs='Quote|guides'} for batches. Where {@code auto} loses, move
 * the constants of the engine that it misjudged until that engine's {@code estimate} is near its time. They also size the
 * parts that workers share, and tell a filter when to give up, so their size matters as well as their order.
 */
public final class SearchTimings {
    // naive for each mismatch that a window may have, and a filter's check of one window.
    public static final double NAIVE_MISMATCH = 3;
    public static final double VERIFY_WINDOW = 6;

    // myers: a block is 64 rows of one column, and the cut-off leaves so many rows for each edit.
    public static final double MYERS_START = 700;
    public static final double MYERS_BLOCK = 4;
    public static final double MYERS_ROWS_PER_EDIT = 1.7;

    // sellers, likewise.
    public static final double SELLERS_START = 1000;
    public static final double SELLERS_COLUMN = 6;
    public static final double SELLERS_CELL = 2;
    public static final double SELLERS_ROWS_PER_EDIT = 1.5;

    // vector-exact and vector-hamming. A probe's time is for one window, and unpacking is for one packed base.
    public static final double PROBES_START = 800;
    public static final double PROBES_PLAN_SYMBOL = 12;
    public static final double VECTOR_PROBE = 0.015;
    public static final double SCALAR_PROBE = 0.08;
    public static final double UNPACK_BASE = 0.2;
    public static final double PROBES_WITHOUT_MISMATCHES = 6;
    public static final double PROBES_PER_MISMATCH = 2;

    // vector-levenshtein and vector-weighted: striping a text, and the symbols that even a good filter leaves to
    // verify.
    public static final double STRIPE_START = 7000;
    public static final double STRIPE_SYMBOL = 0.5;
    public static final double SYMBOLS_ALWAYS_VERIFIED = 200;

    // Their sweep. A column is one step of all the stripes, in which each distinct symbol of the rows is selected once.
    public static final double SWEEP_START = 3000;
    public static final double SWEEP_COLUMN = 10;
    public static final double SWEEP_CELL = 1.3;
    public static final double SWEEP_SELECT = 1.5;
    public static final double SWEEP_DISTINCT_SYMBOLS = 16;
    public static final double SWEEP_ROWS_WITHOUT_EDITS = 10;
    public static final double SWEEP_ROWS_PER_EDIT = 2.5;

    /** On a Xeon, a step of 512 bits takes half as long again as one of 256. */
    public static final double SWEEP_SLOWDOWN_AT_512_BITS = 1.5;

    // vector-pieces, beside vector-exact's. Letters clump into words, so each makes a piece likelier by this factor.
    public static final double PIECES_HIT = 100;
    public static final double PIECES_CLUMPING = 2;

    // gram-sampling and gram-counting, on quotes of 200 and 1,000 characters in 200 kB of the Bible.
    public static final double SAMPLING_START = 2000;
    public static final double SAMPLING_PATTERN_SYMBOL = 20;
    public static final double SAMPLING_SAMPLE = 3;
    public static final double COUNTING_TEXT_SYMBOL = 4;
    public static final double COUNTING_HIT = 3;
    public static final double COUNTING_BIN = 1.5;

    // pattern-index, on 1,000 guides in E. coli and 10,000 words in the Bible. A hit is checked by windows or by
    // columns.
    public static final double INDEX_PATTERN = 2500;
    public static final double INDEX_TEXT_SYMBOL = 4;
    public static final double INDEX_KEY = 70;
    public static final double INDEX_HIT = 70;
    public static final double INDEX_CHECK_WINDOW = 1;
    public static final double INDEX_CHECK_COLUMN = 2.5;

    private SearchTimings() {}
}
