/** Engines for unit costs, by bit vectors and wavefronts. Start at {@code UnitComparer}. */
@NullMarked
package io.nearmatch.core.distance.unit;

import org.jspecify.annotations.NullMarked;
