/** Byte tests on many windows of a text, a window to a lane. Start at {@code ProbeKernel}. */
@NullMarked
package io.nearmatch.core.simd.probe;

import org.jspecify.annotations.NullMarked;
