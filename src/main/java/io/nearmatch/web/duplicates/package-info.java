/** The near-duplicates route. */
@NullMarked
package io.nearmatch.web.duplicates;

import org.jspecify.annotations.NullMarked;
