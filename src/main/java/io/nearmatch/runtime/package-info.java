/** Engine beans and routing, the worker pool, deadlines, the memory budget and meters. */
@NullMarked
package io.nearmatch.runtime;

import org.jspecify.annotations.NullMarked;
