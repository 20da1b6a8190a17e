/** Lookup along tries, for short patterns and tight bounds. Start at {@code TrieLookup}. */
@NullMarked
package io.nearmatch.core.lookup.trie;

import org.jspecify.annotations.NullMarked;
