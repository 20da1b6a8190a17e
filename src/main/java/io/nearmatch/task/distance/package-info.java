/** The fields, checks and answer of distance. Start at {@code DistanceTask}. */
@NullMarked
package io.nearmatch.task.distance;

import org.jspecify.annotations.NullMarked;
