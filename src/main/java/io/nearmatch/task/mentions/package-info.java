/** The fields, checks and answer of mentions, all in {@code MentionsTask}. */
@NullMarked
package io.nearmatch.task.mentions;

import org.jspecify.annotations.NullMarked;
