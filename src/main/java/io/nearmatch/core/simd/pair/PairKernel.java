package io.nearmatch.core.simd.pair;

import io.nearmatch.core.simd.VectorSupport;
import java.util.Arrays;

/**
 * Fills the unit-cost tables of many short pairs at once, a pair to a byte lane.
 *
 * <p>Every array holds one entry for each lane at each position: symbol i of lane l is at {@code i * lanes + l}.
 */
public interface PairKernel {
    PairKernel SCALAR = new ScalarPairKernel();
    PairKernel BEST = VectorSupport.enabled() ? VectorPairKernel.create() : SCALAR;

    /** The longest string; the table has one more row and column. */
    int LONGEST = 23;

    int lanes();

    /** Fills cells 1 to {@code columns} of one row, from the rows above it and its own cell 0. */
    void fillRow(byte[] table, int row, byte[] texts, byte[] patterns, int columns, byte substitution);

    /** The same with substitutions and swaps at one edit each, from row 2 on. */
    void fillRowWithSwaps(byte[] table, int row, byte[] texts, byte[] patterns, int columns);

    /** With row 0 and column 0 filled in. */
    static byte[] newTable(int lanes) {
        byte[] table = new byte[cell(LONGEST + 1, 0, lanes)];
        for (int i = 0; i <= LONGEST; i++) {
            Arrays.fill(table, cell(0, i, lanes), cell(0, i, lanes) + lanes, (byte) i);
            Arrays.fill(table, cell(i, 0, lanes), cell(i, 0, lanes) + lanes, (byte) i);
        }
        return table;
    }

    static int cell(int row, int column, int lanes) {
        return (row * (LONGEST + 1) + column) * lanes;
    }
}
