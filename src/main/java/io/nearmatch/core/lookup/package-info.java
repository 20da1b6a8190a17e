/** What all lookup engines share: the entries that are nearest to a pattern so far. Start at {@code LookupEngine}. */
@NullMarked
package io.nearmatch.core.lookup;

import org.jspecify.annotations.NullMarked;
