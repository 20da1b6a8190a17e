/** Cheapest alignments in linear memory. Start at {@code Aligner}. */
@NullMarked
package io.nearmatch.core.distance.align;

import org.jspecify.annotations.NullMarked;
