package io.nearmatch.core.lookup;

/**
 * What {@code auto} takes each step of a lookup to cost, in nanoseconds unless it is a share or a factor.
 *
 * <p>To measure them again, run the benchmark with {@code --sections=auto}. Its lookup cases time every engine by name
 * beside {@code auto}. Where {@code auto} loses, move the constants of the engine that it misjudged until that engine's
 * {@code estimate} is near its time. An engine that may give up is allowed a share of the runner-up's estimate, so their
 * size matters as well as their order.
 */
public final class LookupTimings {
    // One call of Nearest.examine, and each cell of its table or of its bit vectors.
    public static final double EXAMINE_ENTRY = 100;
    public static final double EXAMINE_CELL = 3;
    public static final double EXAMINE_BIT_CELL = 0.1;

    /** scan, on words under a bound of 0. */
    public static final double SCAN_SIGNATURE = 3;

    // trie, on lists of words, where a walk grows with the root of the list's size and by a factor with each edit.
    public static final double TRIE_INDEX_SYMBOL = 120;
    public static final double TRIE_PATTERN = 3000;
    public static final double TRIE_ROOT_ENTRY = 7;
    public static final double TRIE_GROWTH_PER_EDIT = 3.7;

    // vector-scan with an entry in each bit: a cell is one of all the tables of a group.
    public static final double SLICED_INDEX = 6000;
    public static final double SLICED_INDEX_SYMBOL = 4;
    public static final double SLICED_PATTERN = 1500;
    public static final double SLICED_GROUP = 400;
    public static final double SLICED_ROW = 12;
    public static final double SLICED_CELL = 1.5;

    /** Under weights, counts of edits leave a share of the entries: this power of the edits allowed for each symbol. */
    public static final double SLICED_STEEPNESS = 4;

    // vector-scan with an entry in each lane. The patterns of a batch share the loading and the prices.
    public static final double LANES_OPEN = 5000;
    public static final double LANES_LOAD_SYMBOL = 5;
    public static final double LANES_PRICE = 0.4;
    public static final double LANES_ENTRY = 10;
    public static final double LANES_CELL = 1.5;

    // gram-filter: a cell is one entry, one piece and one number of edits.
    public static final double GRAMS_INDEX_SYMBOL = 4;
    public static final double GRAMS_PATTERN = 3000;
    public static final double GRAMS_CELL = 0.01;

    /** bag-filter, for each entry. */
    public static final double BAG_ENTRY = 10;

    /** inverted-index, for each symbol of the list. */
    public static final double POSTINGS_SYMBOL = 0.2;

    private LookupTimings() {}
}
