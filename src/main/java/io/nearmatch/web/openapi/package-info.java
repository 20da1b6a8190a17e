/** Completes the generated OpenAPI description. */
@NullMarked
package io.nearmatch.web.openapi;

import org.jspecify.annotations.NullMarked;
