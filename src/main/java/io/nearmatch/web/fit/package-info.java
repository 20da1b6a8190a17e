/** The route that fits costs. */
@NullMarked
package io.nearmatch.web.fit;

import org.jspecify.annotations.NullMarked;
