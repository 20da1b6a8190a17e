/**
 * The rules of a request, in plain Java, for every door: a package for each task below this one. Start at
 * {@code Request}.
 */
@NullMarked
package io.nearmatch.task;

import org.jspecify.annotations.NullMarked;
