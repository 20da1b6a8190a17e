/** Lookup with an entry in each bit of a vector. Start at {@code SlicedLookup}. */
@NullMarked
package io.nearmatch.core.lookup.sliced;

import org.jspecify.annotations.NullMarked;
