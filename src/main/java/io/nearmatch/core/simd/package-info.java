/**
 * The only packages that use the Vector API: one for each kernel, with its interface, its vector form and its scalar
 * twin. Start at {@code VectorSupport}.
 */
@NullMarked
package io.nearmatch.core.simd;

import org.jspecify.annotations.NullMarked;
