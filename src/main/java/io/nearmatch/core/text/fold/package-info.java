/** Takes out the differences that a request ignores. Start at {@code Folding}. */
@NullMarked
package io.nearmatch.core.text.fold;

import org.jspecify.annotations.NullMarked;
