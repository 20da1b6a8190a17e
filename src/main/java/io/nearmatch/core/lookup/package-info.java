/** The entries of a list that are nearest to a pattern. */
@NullMarked
package io.nearmatch.core.lookup;

import org.jspecify.annotations.NullMarked;
