/** The lookup routes. */
@NullMarked
package io.nearmatch.web.lookup;

import org.jspecify.annotations.NullMarked;
