/**
 * Plain Java that matches strings. Start at {@code Engine} and {@code Router}, then {@code Work}, a job's account of
 * time and memory.
 */
@NullMarked
package io.nearmatch.core;

import org.jspecify.annotations.NullMarked;
