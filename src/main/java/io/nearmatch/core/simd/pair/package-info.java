/** Many short pairs, a pair to a lane. Start at {@code PairKernel}. */
@NullMarked
package io.nearmatch.core.simd.pair;

import org.jspecify.annotations.NullMarked;
