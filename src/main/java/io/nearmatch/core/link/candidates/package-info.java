/** Finds the pairs of rows that are worth comparing, without trying all. Start at {@code CandidatePairs}. */
@NullMarked
package io.nearmatch.core.link.candidates;

import org.jspecify.annotations.NullMarked;
