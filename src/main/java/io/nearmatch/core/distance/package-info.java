/**
 * What all distance engines share: how far apart two strings are, and the steps between them. Start at
 * {@code DistanceEngine}.
 */
@NullMarked
package io.nearmatch.core.distance;

import org.jspecify.annotations.NullMarked;
