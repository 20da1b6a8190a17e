/** Generators of the built-in shape and typo tables. None of this is in the jar. */
@NullMarked
package io.nearmatch.tools;

import org.jspecify.annotations.NullMarked;
