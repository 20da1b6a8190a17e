package io.nearmatch.core.lookup.score;

import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.list.Dictionary;
import java.util.function.IntToDoubleFunction;

/** What a score needs to know of a dictionary. It is immutable, so jobs may share it. */
public sealed interface ScoreIndex permits Bags, Trigrams, WordPostings {
    static ScoreIndex of(Score score, Dictionary dictionary, Work work) {
        return switch (score) {
            case JARO_WINKLER -> new Bags(dictionary, work);
            case TRIGRAM -> new Trigrams(dictionary, work);
            case WORDS -> new WordPostings(dictionary, work);
        };
    }

    Dictionary dictionary();

    /** Gives any entry's similarity to the pattern, not yet rounded. */
    IntToDoubleFunction similarityTo(int[] pattern, Work work);
}
