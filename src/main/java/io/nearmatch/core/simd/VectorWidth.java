package io.nearmatch.core.simd;

import jdk.incubator.vector.LongVector;

/** Apart from {@link VectorSupport}, which has to load without the vector module. */
public final class VectorWidth {
    private VectorWidth() {}

    public static int bits() {
        return LongVector.SPECIES_PREFERRED.vectorBitSize();
    }
}
