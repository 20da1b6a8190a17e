/** Finds the entries of a list in a text. */
@NullMarked
package io.nearmatch.core.mentions;

import org.jspecify.annotations.NullMarked;
