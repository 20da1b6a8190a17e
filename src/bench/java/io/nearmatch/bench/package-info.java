/** Measures Nearmatch beside its peers. Run it with scripts/benchmark; none of this is in the jar. */
@NullMarked
package io.nearmatch.bench;

import org.jspecify.annotations.NullMarked;
