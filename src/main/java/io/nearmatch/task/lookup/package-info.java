/** The fields, checks and answer of lookup. Start at {@code LookupTask}. */
@NullMarked
package io.nearmatch.task.lookup;

import org.jspecify.annotations.NullMarked;
