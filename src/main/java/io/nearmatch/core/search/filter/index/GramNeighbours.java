package io.nearmatch.core.search.filter.index;

import io.nearmatch.core.cost.UnitBound;
import io.nearmatch.core.search.SymbolClasses;
import java.util.function.LongPredicate;

/**
 * Lists the grams with which a text can start where it is within a few edits of a piece of a pattern.
 *
 * <p>A symbol that can match always does, since no other step is cheaper. Symbols that are missing from the piece's
 * front count as substitutions of the text before it, so the text is read as if it had padding at both ends.
 */
final class GramNeighbours {
    private final int[] sets;
    private final int end;
    private final int gram;
    private final int bits;
    private final int all;
    private final UnitBound bound;
    private final LongPredicate sink;
    private boolean wanted = true;

    /** {@code sets} holds the classes that each position matches. The sink returns false when it has had enough. */
    GramNeighbours(int[] sets, int end, int gram, SymbolClasses classes, UnitBound bound, LongPredicate sink) {
        this.sets = sets;
        this.end = end;
        this.gram = gram;
        this.bits = classes.bits();
        this.all = classes.all();
        this.bound = bound;
        this.sink = sink;
    }

    /** Returns whether the sink took them all. */
    boolean listFrom(int start, int edits) {
        extend(0, 0, start, edits);
        return wanted;
    }

    private void extend(long prefix, int prefixLength, int from, int edits) {
        long key = prefix;
        int length = prefixLength;
        int at = from;
        for (; edits == 0 && length < gram && at < end && Integer.bitCount(sets[at]) == 1; at++, length++) {
            key = key << bits | Integer.numberOfTrailingZeros(sets[at]);
        }
        if (length == gram) {
            wanted = sink.test(key);
        } else if (at == end) {
            append(all, key, length, at, 0);
        } else {
            append(sets[at], key, length, at + 1, edits);
            if (edits > 0) {
                edit(key, length, at, edits - 1);
            }
        }
    }

    private void edit(long key, int length, int at, int editsLeft) {
        int others = all & ~sets[at];
        append(others, key, length, at + 1, editsLeft);
        // In a gram's last place every edit looks like a substitution.
        if (length == gram - 1) {
            return;
        }
        if (bound.gaps() && length > 0 && wanted) {
            extend(key, length, at + 1, editsLeft);
            append(others, key, length, at, editsLeft);
        }
        for (int left = bound.swaps() && at + 1 < end ? sets[at + 1] : 0; left != 0; left &= left - 1) {
            append(sets[at], key << bits | Integer.numberOfTrailingZeros(left), length + 1, at + 2, editsLeft);
        }
    }

    private void append(int classes, long key, int length, int next, int edits) {
        for (int left = classes; left != 0 && wanted; left &= left - 1) {
            extend(key << bits | Integer.numberOfTrailingZeros(left), length + 1, next, edits);
        }
    }
}
