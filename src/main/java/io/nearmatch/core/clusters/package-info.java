/** Finds the copies within one list. Start at {@code Clusters}, then {@code AllPairs}, the plainest engine. */
@NullMarked
package io.nearmatch.core.clusters;

import org.jspecify.annotations.NullMarked;
