package io.nearmatch.core.distance;

import io.nearmatch.core.cost.CostModel;
import java.util.List;

/** Some pairs of a batch that are short, need no folding, and may be within their bounds. */
public final class WordBlock {
    /** Their strings stay in the cache between the passes. */
    static final int CAPACITY = 256;

    final List<StringPair> batch;
    final CostModel model;
    final int[] indexes = new int[CAPACITY];
    final long[] bounds = new long[CAPACITY];
    final long[] distances = new long[CAPACITY];
    int size;

    WordBlock(List<StringPair> batch, CostModel model) {
        this.batch = batch;
        this.model = model;
    }

    StringPair pair(int slot) {
        return batch.get(indexes[slot]);
    }
}
