/** How far apart two strings are, and a cheapest alignment of them. */
@NullMarked
package io.nearmatch.core.distance;

import org.jspecify.annotations.NullMarked;
