/** Finds the copies within one list. */
@NullMarked
package io.nearmatch.core.clusters;

import org.jspecify.annotations.NullMarked;
