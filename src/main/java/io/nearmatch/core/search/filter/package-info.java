/** Engines that rule out most of the text, and verify the rest. Start at {@code VectorEdits}. */
@NullMarked
package io.nearmatch.core.search.filter;

import org.jspecify.annotations.NullMarked;
