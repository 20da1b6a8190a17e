/** The fields, checks and answer of near-duplicates, all in {@code NearDuplicatesTask}. */
@NullMarked
package io.nearmatch.task.duplicates;

import org.jspecify.annotations.NullMarked;
