/** The mentions route. */
@NullMarked
package io.nearmatch.web.mentions;

import org.jspecify.annotations.NullMarked;
