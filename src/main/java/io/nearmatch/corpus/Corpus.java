package io.nearmatch.corpus;

import io.nearmatch.core.lookup.Dictionary;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.text.Symbols;
import java.util.List;

/** One file of the data folder, indexed for requests that ignore nothing. */
public sealed interface Corpus {
    /** In characters, bases or entries. */
    int size();

    record Text(Symbols original, SearchText.Prose normalized) implements Corpus {
        @Override
        public int size() {
            return original.length();
        }
    }

    record Dna(SearchText.Bases bases) implements Corpus {
        @Override
        public int size() {
            return bases.haystack().length();
        }
    }

    record Words(List<String> entries, Dictionary normalized) implements Corpus {
        @Override
        public int size() {
            return entries.size();
        }
    }
}
