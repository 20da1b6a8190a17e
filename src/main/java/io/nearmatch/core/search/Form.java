package io.nearmatch.core.search;

import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.text.Symbols;
import org.jspecify.annotations.Nullable;

/**
 * How a needle's symbols are laid out: in parts with gaps between them, and with ends that take no edit.
 *
 * @param joints where each part but the last ends
 * @param partBound the most that one part may cost
 * @param sentLines under the line boundary, the pattern as sent without the line breaks at its ends
 */
public record Form(
        int[] joints,
        int leastGap,
        int mostGap,
        long partBound,
        int head,
        int tail,
        @Nullable Symbols sentLines) {
    public static final Form PLAIN = new Form(new int[0], 0, 0, Bound.UNBOUNDED, 0, 0, null);

    public int parts() {
        return joints.length + 1;
    }

    /** For the reverse complement of a pattern of this length. */
    public Form mirrored(int length) {
        int[] mirrored = new int[joints.length];
        for (int i = 0; i < mirrored.length; i++) {
            mirrored[i] = length - joints[joints.length - 1 - i];
        }
        return new Form(mirrored, leastGap, mostGap, partBound, /* head= */ tail, /* tail= */ head, sentLines);
    }
}
