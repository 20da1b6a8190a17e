package io.nearmatch.core.mentions;

import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.search.run.Searcher;
import io.nearmatch.core.text.span.Boundary;

/** A text, a list that is folded like it, and the search that each entry is the pattern of. */
public record MentionJob(SearchText.Prose text, Dictionary dictionary, Searcher.Options options) {
    private static final int USUAL_LENGTH = 8;

    int textLength() {
        return text.haystack().length();
    }

    Boundary boundary() {
        return options.layout().boundary();
    }

    /** The ordinary edits that the bound allows in a word. */
    double usualEdits() {
        Costs costs = options.model().forPattern(USUAL_LENGTH);
        long cheapest = Math.min(costs.cheapestSubstitute(), Math.min(costs.cheapestInsert(), costs.cheapestDelete()));
        long ordinary = Math.max(1, Math.min(Costs.UNIT, 2 * cheapest));
        return Math.min(USUAL_LENGTH, Math.floorDiv(options.bound().forPattern(USUAL_LENGTH), ordinary));
    }
}
