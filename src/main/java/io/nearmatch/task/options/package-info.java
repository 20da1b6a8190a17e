/** The options that several tasks share, each with its description and its checks. Start at {@code FoldingOptions}. */
@NullMarked
package io.nearmatch.task.options;

import org.jspecify.annotations.NullMarked;
