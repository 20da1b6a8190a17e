/** From an engine's ends to matches: their starts, ranks and ties. Start at {@code Candidates}. */
@NullMarked
package io.nearmatch.core.search.rank;

import org.jspecify.annotations.NullMarked;
