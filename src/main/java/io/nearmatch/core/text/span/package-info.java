/** The way from folded positions back to spans of the text as sent. Start at {@code FoldedText}. */
@NullMarked
package io.nearmatch.core.text.span;

import org.jspecify.annotations.NullMarked;
