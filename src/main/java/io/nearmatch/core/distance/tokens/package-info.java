/** Cuts pairs into words or graphemes, and numbers those so that any engine can compare them. Start at {@code TokenPair}. */
@NullMarked
package io.nearmatch.core.distance.tokens;

import org.jspecify.annotations.NullMarked;
