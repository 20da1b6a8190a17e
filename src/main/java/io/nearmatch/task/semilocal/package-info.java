/** The fields, checks and answer of semi-local alignment, all in {@code SemiLocalTask}. */
@NullMarked
package io.nearmatch.task.semilocal;

import org.jspecify.annotations.NullMarked;
