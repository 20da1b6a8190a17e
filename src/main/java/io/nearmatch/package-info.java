/** The service's entry point. */
@NullMarked
package io.nearmatch;

import org.jspecify.annotations.NullMarked;
