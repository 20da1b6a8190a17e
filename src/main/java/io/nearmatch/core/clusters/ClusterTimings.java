package io.nearmatch.core.clusters;

import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.CostModel;

/**
 * What {@code auto} assumes of the engines' speeds, in nanoseconds. They never change an answer.
 *
 * <p>To measure them again, run the benchmark with {@code --sections=auto --jobs=clusters}, which times every engine on
 * each case and names those where {@code auto} is behind.
 */
final class ClusterTimings {
    // pass-join: looking up one piece, and testing the bag of an entry that has it.
    static final double PROBE = 30;
    static final double CANDIDATE = 10;

    /** How much likelier two symbols are to agree where the last ones did; about so in names and words. */
    static final double EXTRA_AGREEMENT = 0.05;

    /** The share of an entry's symbols that an unrelated one usually lacks, so that bags stop telling them apart. */
    static final double USUALLY_UNSHARED = 0.35;

    /** A bag has too few bits to show more than this many, however long the entries are. */
    static final double MOST_SHOWN_UNSHARED = 30;

    // vector-join: preparing an entry, and then its tables against one group.
    static final double ENTRY = 500;
    static final double GROUP = 300;
    static final double ROW = 15;
    static final double VECTOR_CELL = 2.2;

    private ClusterTimings() {}

    /** Measuring a pair that is not linked. */
    static double pair(CostModel model, int length, int edits) {
        return 150 + length * (model.kind() == CostKind.WEIGHTED ? 10 + 3.0 * edits : 3 + edits / 16.0);
    }

    /** The same among many that are measured against one entry. */
    static double pairOfMany(CostModel model, int length, int edits) {
        return model.kind() == CostKind.WEIGHTED ? 50 + length * (15 + edits / 12.0) : pair(model, length, edits);
    }

    /** The tables of an entry and a group, over these rows and this many diagonals. */
    static double group(double rows, double band) {
        return GROUP + rows * (ROW + VECTOR_CELL * Math.min(rows, band + 2));
    }
}
