package io.nearmatch.core.distance.jaro;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.core.Engines;
import io.nearmatch.core.PlainLists;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.text.fold.Folding;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JaroEnginesTest {
    @Property(tries = 3000)
    void everyEngineFollowsTheDefinitionBothWays(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        String pattern = cases.string(cases.length() - cases.random.nextInt(2));
        String text = cases.random.nextBoolean()
                ? cases.string(cases.length() * cases.random.nextInt(3))
                : cases.mutated(pattern, cases.random.nextInt(8));
        double expected = PlainLists.rounded(PlainLists.jaroWinkler(
                        text.codePoints().toArray(), pattern.codePoints().toArray()))
                .doubleValue();
        everyEngineGives(text, pattern, expected);
        everyEngineGives(pattern, text, expected);
    }

    /** The last has a Jaro similarity of exactly 0.7, which earns no bonus. */
    @ParameterizedTest
    @CsvSource({"MARTHA, MARHTA, 0.9611", "DIXON, DICKSONX, 0.8133", "'', '', 1", "a, '', 0", "a, abcdefghij, 0.7"})
    void everyEngineGives(String text, String pattern, double similarity) {
        for (JaroEngine engine : Engines.of(JaroEngine.class)) {
            assertThat(Score.similarity(engine.distance(text, pattern, Folding.NFC, Work.unlimited())))
                    .as("%s: %s and %s", engine.name(), text, pattern)
                    .isEqualTo(similarity);
        }
    }
}
