/** A dictionary's entries, ids and counts, from lines or from a table's columns. Start at {@code EntryList}. */
@NullMarked
package io.nearmatch.corpus.list;

import org.jspecify.annotations.NullMarked;
