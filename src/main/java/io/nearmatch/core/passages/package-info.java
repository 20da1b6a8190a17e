/**
 * The passages that two texts share, or that one repeats. An engine finds runs of equal words, and all that follows is
 * the same for every engine: {@code Chains}, {@code Extension}, {@code WordAlignment} and {@code PassageSelection}. Start at
 * {@code PassageFinder}.
 */
@NullMarked
package io.nearmatch.core.passages;

import org.jspecify.annotations.NullMarked;
