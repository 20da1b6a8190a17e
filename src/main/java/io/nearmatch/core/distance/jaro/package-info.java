/** The score {@code jaro-winkler}. Start at {@code JaroWindow}, which is its definition. */
@NullMarked
package io.nearmatch.core.distance.jaro;

import org.jspecify.annotations.NullMarked;
