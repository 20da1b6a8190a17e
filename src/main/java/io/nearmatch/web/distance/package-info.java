/** The distance routes. */
@NullMarked
package io.nearmatch.web.distance;

import org.jspecify.annotations.NullMarked;
