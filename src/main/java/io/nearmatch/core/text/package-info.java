/** Turns text as sent into the symbols that engines compare, and maps spans back. */
@NullMarked
package io.nearmatch.core.text;

import org.jspecify.annotations.NullMarked;
