/** One pattern against a long text, a stripe of it to a bit. Start at {@code StripeSweep}. */
@NullMarked
package io.nearmatch.core.simd.slice;

import org.jspecify.annotations.NullMarked;
