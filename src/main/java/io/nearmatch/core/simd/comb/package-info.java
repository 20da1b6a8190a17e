/** Seaweed combing, for semi-local alignment. Start at {@code CombKernel}. */
@NullMarked
package io.nearmatch.core.simd.comb;

import org.jspecify.annotations.NullMarked;
