/** A folded list and its indexes, for lookup, clusters and mentions. Start at {@code Dictionary}. */
@NullMarked
package io.nearmatch.core.list;

import org.jspecify.annotations.NullMarked;
