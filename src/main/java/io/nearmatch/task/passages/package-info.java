/** The fields, checks and answer of passages, all in {@code PassagesTask}. */
@NullMarked
package io.nearmatch.task.passages;

import org.jspecify.annotations.NullMarked;
