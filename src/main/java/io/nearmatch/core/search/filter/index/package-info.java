/** The filter for a batch, which reads the text once for all its patterns. Start at {@code PatternIndex}. */
@NullMarked
package io.nearmatch.core.search.filter.index;

import org.jspecify.annotations.NullMarked;
