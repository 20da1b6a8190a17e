/** Where a pattern occurs in a text. Engines find ends and distances; starts, ranks and ties are settled once, outside them. */
@NullMarked
package io.nearmatch.core.search;

import org.jspecify.annotations.NullMarked;
