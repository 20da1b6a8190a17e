/** The annotations that say how a record appears in JSON. Start at {@code Doc}. */
@NullMarked
package io.nearmatch.json.schema;

import org.jspecify.annotations.NullMarked;
