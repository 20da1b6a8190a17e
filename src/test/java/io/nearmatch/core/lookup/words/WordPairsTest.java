package io.nearmatch.core.lookup.words;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nearmatch.core.PlainLists;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WordPairsTest {
    @Property(tries = 400)
    void theScoreIsThatOfTheDefinition(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        Supplier<String> phrases = cases.phrases();
        // Long strings take the way through a vocabulary.
        String padding = " ".repeat(cases.random.nextInt(4) == 0 ? 1100 : 0);
        String text = phrases.get() + padding + phrases.get();
        String pattern = phrases.get() + padding;

        double found = new WordPairs()
                .similarity(text.codePoints().toArray(), pattern.codePoints().toArray(), Work.unlimited());

        assertThat(found).isCloseTo(PlainLists.wordCover(text, pattern), within(1e-12));
    }
}
