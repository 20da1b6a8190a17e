/** Weighted distances of many texts side by side, for any task. Start at {@code WeightedLanes}. */
@NullMarked
package io.nearmatch.core.distance.lanes;

import org.jspecify.annotations.NullMarked;
