package io.nearmatch.core.simd;

import jdk.incubator.vector.LongVector;

/** Apart from {@link VectorSupport}, which has to load without the vector module. */
final class VectorWidth {
    private VectorWidth() {}

    static int bits() {
        return LongVector.SPECIES_PREFERRED.vectorBitSize();
    }
}
