/** Learns costs from a caller's own errors. */
@NullMarked
package io.nearmatch.core.fit;

import org.jspecify.annotations.NullMarked;
