/** The search routes. */
@NullMarked
package io.nearmatch.web.search;

import org.jspecify.annotations.NullMarked;
