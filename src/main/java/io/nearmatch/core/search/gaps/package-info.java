/** Patterns with gaps, searched for a part at a time. Start at {@code GapSearch}. */
@NullMarked
package io.nearmatch.core.search.gaps;

import org.jspecify.annotations.NullMarked;
