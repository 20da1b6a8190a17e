/**
 * Tiskin's semi-local alignment: one permutation that holds the scores of all substrings, prefixes and suffixes. Start
 * at {@code ScoreMatrix}.
 */
@NullMarked
package io.nearmatch.core.semilocal;

import org.jspecify.annotations.NullMarked;
