/**
 * Mishin and Berezun's searches for reworded copies of a passage: {@code Luciv}, {@code SemiLocalWindows},
 * {@code Greedy} and {@code Smawk}. Start at {@code DuplicateFinder}.
 */
@NullMarked
package io.nearmatch.core.duplicates;

import org.jspecify.annotations.NullMarked;
