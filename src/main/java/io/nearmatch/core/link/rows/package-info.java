/** Tables folded into distinct rows, values and trigram vectors. Start at {@code Rows}. */
@NullMarked
package io.nearmatch.core.link.rows;

import org.jspecify.annotations.NullMarked;
