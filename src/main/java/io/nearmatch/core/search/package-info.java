/**
 * What all of search shares. Engines find ends and distances; starts, ranks and ties are settled outside them. Start
 * at {@code SearchEngine}.
 */
@NullMarked
package io.nearmatch.core.search;

import org.jspecify.annotations.NullMarked;
