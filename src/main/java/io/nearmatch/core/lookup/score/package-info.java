/** Lookup under the metrics that are scores. Start at {@code ScoreIndex}. */
@NullMarked
package io.nearmatch.core.lookup.score;

import org.jspecify.annotations.NullMarked;
