package io.nearmatch.core.lookup.score;

import io.nearmatch.core.Work;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.words.NearWords;
import io.nearmatch.core.lookup.words.Vocabulary;
import io.nearmatch.core.lookup.words.WordQuery;
import java.util.function.IntToDoubleFunction;

/** A dictionary's words, and the entries that have each. */
final class WordPostings implements ScoreIndex {
    final Vocabulary vocabulary;
    private final Dictionary dictionary;
    private final int[] starts;
    private final int[] postings;

    WordPostings(Dictionary dictionary, Work work) {
        this.dictionary = dictionary;
        this.vocabulary = new Vocabulary(dictionary, work);
        this.starts = work.ints(vocabulary.size() + 1L);
        this.postings = work.ints(vocabulary.start(dictionary.size()));
        for (int place = 0; place < postings.length; place++) {
            starts[vocabulary.wordAt(place)]++;
            work.tick(3);
        }
        for (int word = 1; word < starts.length; word++) {
            starts[word] += starts[word - 1];
        }
        // Each list is filled from its end, which leaves its start behind.
        for (int entry = dictionary.size() - 1; entry >= 0; entry--) {
            for (int place = vocabulary.start(entry); place < vocabulary.start(entry + 1); place++) {
                postings[--starts[vocabulary.wordAt(place)]] = entry;
                work.tick(5);
            }
        }
    }

    /** A word's postings end where the next one's start. */
    int start(int word) {
        return starts[word];
    }

    int posting(int place) {
        return postings[place];
    }

    @Override
    public Dictionary dictionary() {
        return dictionary;
    }

    @Override
    public IntToDoubleFunction similarityTo(int[] pattern, Work work) {
        return new WordQuery(new NearWords(vocabulary, work), pattern, work)::similarity;
    }
}
