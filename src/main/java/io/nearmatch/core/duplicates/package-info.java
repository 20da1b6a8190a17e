/** Mishin and Berezun's four searches for reworded copies of a passage. */
@NullMarked
package io.nearmatch.core.duplicates;

import org.jspecify.annotations.NullMarked;
