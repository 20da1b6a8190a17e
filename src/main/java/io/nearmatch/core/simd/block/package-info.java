/** Unit-cost tables of long pairs, 64 rows to a lane. Start at {@code BlockKernel}. */
@NullMarked
package io.nearmatch.core.simd.block;

import org.jspecify.annotations.NullMarked;
