/** The fields, checks and answer of search. Start at {@code SearchTask}. */
@NullMarked
package io.nearmatch.task.search;

import org.jspecify.annotations.NullMarked;
