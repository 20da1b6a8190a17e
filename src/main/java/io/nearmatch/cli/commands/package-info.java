/**
 * A class for each command: it cuts its files into requests, and lays their answers out. Start at {@code FileCommand}.
 */
@NullMarked
package io.nearmatch.cli.commands;

import org.jspecify.annotations.NullMarked;
