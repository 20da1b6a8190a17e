/** The plainest lookup, entry by entry. Start at {@code Scan}. */
@NullMarked
package io.nearmatch.core.lookup.scan;

import org.jspecify.annotations.NullMarked;
