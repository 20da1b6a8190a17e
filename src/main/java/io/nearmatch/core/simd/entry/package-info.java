/** One pattern against many entries, an entry to a bit. Start at {@code EntryKernel}. */
@NullMarked
package io.nearmatch.core.simd.entry;

import org.jspecify.annotations.NullMarked;
