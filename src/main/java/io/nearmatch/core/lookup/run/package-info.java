/** Takes a request's patterns through lookup engines. Start at {@code Lookup}. */
@NullMarked
package io.nearmatch.core.lookup.run;

import org.jspecify.annotations.NullMarked;
