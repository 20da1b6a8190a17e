/** Finds the entries of a list in a text. Start at {@code Mentions}, then {@code EntrySearch}, the plainest engine. */
@NullMarked
package io.nearmatch.core.mentions;

import org.jspecify.annotations.NullMarked;
