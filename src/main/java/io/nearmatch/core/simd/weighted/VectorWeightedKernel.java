package io.nearmatch.core.simd.weighted;

import static jdk.incubator.vector.VectorOperators.ASHR;

import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/** The end of a row is written out in each loop, since C2 would box a vector that is passed to a helper. */
final class VectorWeightedKernel implements WeightedKernel {
    private static final VectorSpecies<Short> SPECIES = ShortVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final short LOW_MASK = (1 << LOW_BITS) - 1;

    private VectorWeightedKernel() {}

    /** Returns the interface, so that verifying a caller does not load this class. */
    static WeightedKernel create() {
        return new VectorWeightedKernel();
    }

    @Override
    public int lanes() {
        return LANES;
    }

    @Override
    public void fill(WeightedTables tables, int from, int to) {
        short[] steps = tables.steps;
        short[] deletions = tables.deletions;
        short[] substitutions = tables.substitutions;
        ShortVector zero = ShortVector.zero(SPECIES);
        ShortVector lowMask = ShortVector.broadcast(SPECIES, LOW_MASK);
        ShortVector low = ShortVector.fromArray(SPECIES, tables.savings, 0);
        ShortVector high = ShortVector.fromArray(SPECIES, tables.savings, LANES);
        for (int row = from; row < to; row++) {
            int start = tables.rowStarts[row - from];
            ShortVector insertion =
                    ShortVector.fromArray(SPECIES, tables.insertions, tables.insertionsStart + (row - from) * LANES);
            ShortVector down = zero;
            for (int j = tables.firstColumn(row) * LANES, end = tables.columnsEnd(row) * LANES; j < end; j += LANES) {
                ShortVector across = ShortVector.fromArray(SPECIES, steps, j);
                ShortVector diagonal = ShortVector.fromArray(SPECIES, deletions, j)
                        .add(insertion)
                        .sub(ShortVector.fromArray(SPECIES, substitutions, start + j))
                        .max(across)
                        .max(down);
                diagonal.sub(down).intoArray(steps, j);
                down = diagonal.sub(across);
            }
            low = low.add(down);
            high = high.add(low.lanewise(ASHR, LOW_BITS));
            low = low.and(lowMask);
        }
        low.intoArray(tables.savings, 0);
        high.intoArray(tables.savings, LANES);
    }

    @Override
    public void fillWithSwaps(WeightedTables tables, int from, int to) {
        short[] steps = tables.steps;
        short[] halfSwaps = tables.halfSwaps;
        short[] deletions = tables.deletions;
        short[] substitutions = tables.substitutions;
        ShortVector zero = ShortVector.zero(SPECIES);
        ShortVector lowMask = ShortVector.broadcast(SPECIES, LOW_MASK);
        ShortVector noSwap = ShortVector.broadcast(SPECIES, NO_SWAP);
        ShortVector swap = ShortVector.broadcast(SPECIES, tables.swap);
        ShortVector low = ShortVector.fromArray(SPECIES, tables.savings, 0);
        ShortVector high = ShortVector.fromArray(SPECIES, tables.savings, LANES);
        for (int row = from; row < to; row++) {
            int start = tables.rowStarts[row - from];
            ShortVector insertion =
                    ShortVector.fromArray(SPECIES, tables.insertions, tables.insertionsStart + (row - from) * LANES);
            ShortVector down = zero;
            ShortVector matched = zero;
            ShortVector diagonal = noSwap;
            for (int j = tables.firstColumn(row) * LANES, end = tables.columnsEnd(row) * LANES; j < end; j += LANES) {
                ShortVector price = ShortVector.fromArray(SPECIES, substitutions, start + j);
                ShortVector gaps = ShortVector.fromArray(SPECIES, deletions, j).add(insertion);
                ShortVector equal = price.lanewise(ASHR, Short.SIZE - 1);
                // With just one pair of equal symbols this is less than a plain alignment saves, so it needs no mask.
                ShortVector swapped =
                        ShortVector.fromArray(SPECIES, halfSwaps, j).add(matched);
                matched = gaps.and(equal);
                matched.sub(swap).sub(diagonal).intoArray(halfSwaps, j);
                ShortVector across = ShortVector.fromArray(SPECIES, steps, j);
                diagonal = gaps.sub(price).add(equal).max(swapped).max(across).max(down);
                diagonal.sub(down).intoArray(steps, j);
                down = diagonal.sub(across);
            }
            low = low.add(down);
            high = high.add(low.lanewise(ASHR, LOW_BITS));
            low = low.and(lowMask);
        }
        low.intoArray(tables.savings, 0);
        high.intoArray(tables.savings, LANES);
    }
}
