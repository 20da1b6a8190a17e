/** Strings as the engines hold them. Start at {@code Symbols}. */
@NullMarked
package io.nearmatch.core.text;

import org.jspecify.annotations.NullMarked;
