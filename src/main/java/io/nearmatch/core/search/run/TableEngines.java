package io.nearmatch.core.search.run;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.search.Haystack;
import io.nearmatch.core.search.Needle;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchJob;
import io.nearmatch.core.search.gaps.GapSearch;
import io.nearmatch.core.search.scan.Myers;
import io.nearmatch.core.search.scan.Sellers;

/** Searches a text that is too short to be worth a filter. */
record TableEngines(Haystack haystack, Needle needle, CostModel model) implements GapSearch.Engines {
    private static final SearchEngine IN_BITS = new Myers();
    private static final SearchEngine IN_CELLS = new Sellers();

    @Override
    public void searchLead(SearchEngine.Ends ends, Work work) {
        Needle lead = needle.lead();
        engineFor(job(lead)).search(haystack, lead, ends, work);
    }

    @Override
    public SearchEngine engineFor(SearchJob job) {
        return IN_BITS.supports(job) ? IN_BITS : IN_CELLS;
    }

    @Override
    public SearchJob job(Needle part) {
        return new SearchJob(haystack, part, model, 1);
    }
}
