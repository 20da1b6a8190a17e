/** Tables under any prices, a table to a 16-bit lane. Start at {@code WeightedKernel}. */
@NullMarked
package io.nearmatch.core.simd.weighted;

import org.jspecify.annotations.NullMarked;
