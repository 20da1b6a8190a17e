package io.nearmatch.core.simd.pair;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorSpecies;

final class VectorPairKernel implements PairKernel {
    private static final VectorSpecies<Byte> SPECIES = ByteVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    private VectorPairKernel() {}

    /** Returns the interface, so that verifying a caller does not load this class. */
    static PairKernel create() {
        return new VectorPairKernel();
    }

    @Override
    public int lanes() {
        return LANES;
    }

    @Override
    public void fillRow(byte[] table, int row, byte[] texts, byte[] patterns, int columns, byte substitution) {
        int here = PairKernel.cell(row, 0, LANES);
        int above = PairKernel.cell(row - 1, 0, LANES);
        ByteVector one = ByteVector.broadcast(SPECIES, (byte) 1);
        ByteVector price = ByteVector.broadcast(SPECIES, substitution);
        ByteVector symbol = ByteVector.fromArray(SPECIES, texts, (row - 1) * LANES);
        ByteVector left = ByteVector.fromArray(SPECIES, table, here);
        for (int j = 0; j < columns * LANES; j += LANES) {
            ByteVector diagonal = ByteVector.fromArray(SPECIES, table, above + j);
            ByteVector paired =
                    diagonal.add(price).blend(diagonal, symbol.eq(ByteVector.fromArray(SPECIES, patterns, j)));
            left = ByteVector.fromArray(SPECIES, table, above + LANES + j)
                    .min(left)
                    .add(one)
                    .min(paired);
            left.intoArray(table, here + LANES + j);
        }
    }

    @Override
    public void fillRowWithSwaps(byte[] table, int row, byte[] texts, byte[] patterns, int columns) {
        fillRow(table, row, texts, patterns, Math.min(1, columns), (byte) 1);
        int here = PairKernel.cell(row, 0, LANES);
        int above = PairKernel.cell(row - 1, 0, LANES);
        int twoAbove = PairKernel.cell(row - 2, 0, LANES);
        ByteVector one = ByteVector.broadcast(SPECIES, (byte) 1);
        ByteVector symbol = ByteVector.fromArray(SPECIES, texts, (row - 1) * LANES);
        ByteVector before = ByteVector.fromArray(SPECIES, texts, (row - 2) * LANES);
        ByteVector left = ByteVector.fromArray(SPECIES, table, here + LANES);
        for (int j = LANES; j < columns * LANES; j += LANES) {
            ByteVector wanted = ByteVector.fromArray(SPECIES, patterns, j);
            ByteVector diagonal = ByteVector.fromArray(SPECIES, table, above + j);
            // Where a swap applies it is never worse than the substitution, since values do not fall along a diagonal.
            ByteVector origin = diagonal.blend(
                    ByteVector.fromArray(SPECIES, table, twoAbove - LANES + j),
                    before.eq(wanted).and(symbol.eq(ByteVector.fromArray(SPECIES, patterns, j - LANES))));
            left = ByteVector.fromArray(SPECIES, table, above + LANES + j)
                    .min(origin)
                    .min(left)
                    .add(one)
                    .blend(diagonal, symbol.eq(wanted));
            left.intoArray(table, here + LANES + j);
        }
    }
}
