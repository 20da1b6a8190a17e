/** Finds the clusters of duplicates in one table. Start at {@code FellegiSunter}. */
@NullMarked
package io.nearmatch.core.link.dedupe;

import org.jspecify.annotations.NullMarked;
