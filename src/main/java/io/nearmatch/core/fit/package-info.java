/** Learns costs from a caller's own errors. Start at {@code ViterbiTraining}. */
@NullMarked
package io.nearmatch.core.fit;

import org.jspecify.annotations.NullMarked;
