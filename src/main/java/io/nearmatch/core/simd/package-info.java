/** The only package that uses the Vector API. Every kernel has a scalar twin. */
@NullMarked
package io.nearmatch.core.simd;

import org.jspecify.annotations.NullMarked;
