/** Which rows of two tables, or of one, describe the same thing: the jobs, their results, and the interfaces of the engines in {@code pairing} and {@code dedupe}. */
@NullMarked
package io.nearmatch.core.link;

import org.jspecify.annotations.NullMarked;
