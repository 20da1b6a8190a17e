/** The fields, checks and answers of link and dedupe. Start at {@code LinkTask}. */
@NullMarked
package io.nearmatch.task.link;

import org.jspecify.annotations.NullMarked;
