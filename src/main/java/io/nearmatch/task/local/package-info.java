/** Runs requests in the caller's own process, for the library and the command line. Start at {@code LocalRunner}. */
@NullMarked
package io.nearmatch.task.local;

import org.jspecify.annotations.NullMarked;
