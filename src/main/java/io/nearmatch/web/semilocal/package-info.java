/** The semi-local route. */
@NullMarked
package io.nearmatch.web.semilocal;

import org.jspecify.annotations.NullMarked;
