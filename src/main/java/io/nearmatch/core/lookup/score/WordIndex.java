package io.nearmatch.core.lookup.score;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.lookup.LookupJob;
import io.nearmatch.core.lookup.LookupTimings;
import io.nearmatch.core.lookup.Shortlist;
import io.nearmatch.core.lookup.words.NearWords;
import io.nearmatch.core.lookup.words.WordCover;
import io.nearmatch.core.lookup.words.WordQuery;
import java.util.Comparator;
import java.util.List;

/**
 * Scores the entries that have a word near one of the pattern's, starting with the pattern's rarest. It stops once the
 * words that are left cannot lift a new entry onto the list, so the postings of common words are seldom read.
 */
public final class WordIndex implements ScoreEngine {
    private record Ranked(WordQuery.Term term, double postingsPerShare) {}

    @Override
    public String name() {
        return "word-index";
    }

    @Override
    public String description() {
        return "Finds the list's words that are near the pattern's, and visits only the entries that have them. Serves words.";
    }

    @Override
    public boolean supports(LookupJob job) {
        return job.measure() == Score.WORDS;
    }

    @Override
    public double estimate(LookupJob job) {
        return LookupTimings.POSTINGS_SYMBOL * job.dictionary().totalLength();
    }

    @Override
    public Finder open(ScoreIndex index, Work work) {
        WordPostings postings = (WordPostings) index;
        NearWords nearWords = new NearWords(postings.vocabulary, work);
        return (pattern, shortlist, scratch) ->
                find(postings, new WordQuery(nearWords, pattern, scratch), shortlist, scratch);
    }

    private static void find(WordPostings index, WordQuery query, Shortlist shortlist, Work work) {
        long[] seen = work.longs(index.dictionary().size() / Long.SIZE + 1);
        List<WordQuery.Term> terms = rarestFirst(index, query);
        // The most that the terms still to come can cover.
        double later = terms.stream().mapToDouble(WordIndex::mostCovered).sum();
        for (WordQuery.Term term : terms) {
            later -= mostCovered(term);
            for (WordQuery.Link link : term.links()) {
                int nearest = Score.distance(WordCover.score(later + term.share() * link.worth, 1));
                for (int at = index.start(link.word); at < index.start(link.word + 1); at++) {
                    if (nearest > shortlist.bound()) {
                        return;
                    }
                    int entry = index.posting(at);
                    if ((seen[entry / Long.SIZE] >>> entry & 1) == 0) {
                        seen[entry / Long.SIZE] |= 1L << entry;
                        shortlist.offer(entry, Score.distance(query.similarity(entry)));
                    }
                    work.tick(3);
                }
            }
        }
        shortlist.offerUnrelated(entry -> (seen[entry / Long.SIZE] >>> entry & 1) == 0);
    }

    /** Those that have links, each with its best link first. */
    private static List<WordQuery.Term> rarestFirst(WordPostings index, WordQuery query) {
        return query.terms().stream()
                .filter(term -> !term.links().isEmpty())
                .map(term -> {
                    term.links().sort((a, b) -> Double.compare(b.worth, a.worth));
                    long postings = 0;
                    for (WordQuery.Link link : term.links()) {
                        postings += index.start(link.word + 1) - index.start(link.word);
                    }
                    return new Ranked(term, (double) postings / term.share());
                })
                .sorted(Comparator.comparingDouble(Ranked::postingsPerShare))
                .map(Ranked::term)
                .toList();
    }

    private static double mostCovered(WordQuery.Term term) {
        return term.share() * term.links().get(0).worth;
    }
}
