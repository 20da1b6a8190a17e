/** Serves the playground's static files, which call only the public API. */
@NullMarked
package io.nearmatch.web.playground;

import org.jspecify.annotations.NullMarked;
