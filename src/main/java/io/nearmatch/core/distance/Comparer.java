package io.nearmatch.core.distance;

import io.nearmatch.core.cost.Costs;
import org.jspecify.annotations.Nullable;

/** Compares one pair after another on one thread, reusing its tables. */
public interface Comparer {
    /** The distance in thousandths if it is within the bound; otherwise some number above the bound. */
    long distance(int[] text, int[] pattern, Costs costs, long bound);

    /** The distance and a cheapest alignment, or null if the pair is over the bound. */
    default @Nullable Alignment align(int[] text, int[] pattern, Costs costs, long bound, Traceback traceback) {
        long distance = distance(text, pattern, costs, bound);
        return distance > bound ? null : new Alignment(distance, traceback.align(text, pattern, costs, distance));
    }

    /** 0 if a pair of these lengths is plainly over the bound, and otherwise 1. It is a number so that it needs no branch. */
    default int screen(int textLength, int patternLength, Costs costs, long bound) {
        return 1;
    }

    /** A batch's strings of up to this length are compared where they lie, a block of pairs at a time. */
    default int longestInBlock() {
        return 256;
    }

    default void measure(WordBlock block) {
        for (int slot = 0; slot < block.size; slot++) {
            measure(block, slot);
        }
    }

    default void measure(WordBlock block, int slot) {
        Costs costs = block.model.forPattern(block.patternLength(slot));
        block.distances[slot] = distance(block.text(slot), block.pattern(slot), costs, block.bounds[slot]);
    }
}
