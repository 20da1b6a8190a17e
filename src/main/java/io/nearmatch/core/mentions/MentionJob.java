package io.nearmatch.core.mentions;

import io.nearmatch.core.Indexes;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.search.run.Searcher;
import io.nearmatch.core.text.span.Boundary;

/**
 * A text, a list that is folded like it, and the search that each entry is the pattern of.
 *
 * @param indexes those of the list
 * @param isCorpus whether they are kept for later requests
 */
public record MentionJob(
        SearchText.Prose text, Dictionary dictionary, Indexes indexes, boolean isCorpus, Searcher.SearchRules options) {
    private static final int USUAL_LENGTH = 8;

    int textLength() {
        return text.haystack().length();
    }

    Boundary boundary() {
        return options.layout().boundary();
    }

    ListProfile profile() {
        return indexes.get(ListProfile.class, ListProfile.class, work -> new ListProfile(dictionary, work));
    }

    /** What an index costs this request, at so many nanoseconds for each symbol of the list. */
    double indexing(double nanosPerSymbol) {
        return isCorpus ? 0 : nanosPerSymbol * dictionary.totalLength();
    }

    /** An entry that its bound would let match everywhere has the bound 0. */
    long boundOf(int entry) {
        int length = dictionary.length(entry);
        Costs costs = options.model().forPattern(length);
        long bound = options.bound().forPattern(length);
        long insertAll = 0;
        for (int at = 0, before = Costs.START; at < length && insertAll <= bound; at++) {
            insertAll += costs.insert(before, dictionary.symbolAt(entry, at));
            before = dictionary.symbolAt(entry, at);
        }
        return insertAll > bound ? bound : 0;
    }

    /** No entry of this length has a higher bound. */
    long boundForLength(int length) {
        long bound = options.bound().forPattern(length);
        return options.model().kind().hasUnitGaps() && bound >= length * Costs.UNIT ? 0 : bound;
    }

    /** No mention is longer. The longest entry has the widest bound, and the cheapest gaps. */
    int longestSpan() {
        int longest = dictionary.longest();
        long dropped = options.bound().forPattern(longest)
                / options.model().forPattern(longest).cheapestDelete();
        return (int) Math.min(textLength(), longest + dropped);
    }

    int meanLength() {
        return dictionary.totalLength() / Math.max(1, dictionary.size());
    }

    /** The ordinary edits that a bound allows in a word. */
    double edits(long bound) {
        Costs costs = options.model().forPattern(USUAL_LENGTH);
        long cheapest = Math.min(costs.cheapestSubstitute(), Math.min(costs.cheapestInsert(), costs.cheapestDelete()));
        long ordinary = Math.max(1, Math.min(Costs.UNIT, 2 * cheapest));
        return Math.min(USUAL_LENGTH, Math.floorDiv(bound, ordinary));
    }
}
