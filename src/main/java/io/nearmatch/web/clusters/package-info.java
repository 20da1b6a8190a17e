/** The clusters route. */
@NullMarked
package io.nearmatch.web.clusters;

import org.jspecify.annotations.NullMarked;
