/** A command's files, results and terminal. Start at {@code Input} and {@code Results}. */
@NullMarked
package io.nearmatch.cli.io;

import org.jspecify.annotations.NullMarked;
