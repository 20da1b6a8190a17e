/** The fields, checks and answer of fitting costs, all in {@code FitTask}. */
@NullMarked
package io.nearmatch.task.fit;

import org.jspecify.annotations.NullMarked;
