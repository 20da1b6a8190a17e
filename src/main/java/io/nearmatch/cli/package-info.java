/** The command line's door, which holds no rule about matching. Start at {@code Main}. */
@NullMarked
package io.nearmatch.cli;

import org.jspecify.annotations.NullMarked;
