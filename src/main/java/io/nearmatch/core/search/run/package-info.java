/** Takes a request's patterns through engines and ranking. Start at {@code Searcher}. */
@NullMarked
package io.nearmatch.core.search.run;

import org.jspecify.annotations.NullMarked;
