package io.nearmatch.core.search;

import io.nearmatch.core.cost.CostModel;

/** One pattern's search. {@code searches} is how many share the text, and so the cost of preparing it. */
public record SearchJob(Haystack haystack, Needle needle, CostModel model, int searches) {
    /** Exact search, or hamming, with no price overridden. */
    public boolean countsPlainMismatches() {
        return model.isBuiltIn() && needle.countsMismatches();
    }
}
