/**
 * The answers, with the fields that they have in JSON. Read them and do not construct them: a later release may add a
 * field. Start at the class that is named for a task, such as {@code SearchAnswers}.
 */
@NullMarked
package io.nearmatch.api.answers;

import org.jspecify.annotations.NullMarked;
