/** The {@code words} score: how well the words of two strings cover each other, in any order. */
@NullMarked
package io.nearmatch.core.lookup.words;

import org.jspecify.annotations.NullMarked;
