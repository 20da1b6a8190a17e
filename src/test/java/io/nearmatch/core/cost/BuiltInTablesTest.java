package io.nearmatch.core.cost;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.core.PlainDistance;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.fold.Ignore;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltInTablesTest {
    private static final Costs SHAPE = Metric.SHAPE.model().forPattern(8);
    private static final Costs TYPO = Metric.TYPO.model().forPattern(8);

    private static long typo(String text, String pattern) {
        return PlainDistance.of(
                text.codePoints().toArray(), pattern.codePoints().toArray(), TYPO);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0O", "1l", "5S", "8B", "lI"})
    void lookAlikesAreCheapInShape(String pair) {
        assertThat(SHAPE.substitute(pair.charAt(0), pair.charAt(1)))
                .isBetween(267L, 500L)
                .isEqualTo(SHAPE.substitute(pair.charAt(1), pair.charAt(0)));
    }

    @Test
    void unlikeAndUnratedPairsAreDearInShape() {
        assertThat(SHAPE.substitute('x', 'o')).isBetween(1500L, 1870L);
        assertThat(SHAPE.substitute('x', '東')).isEqualTo(1870);
        assertThat(SHAPE.substitute('x', ' ')).isEqualTo(1870);
    }

    @Test
    void ignoringCaseKeepsTheCheapestOfAPairsForms() {
        Costs folded = Metric.SHAPE
                .model(CostOverrides.NONE, Folding.of(true, List.of(Ignore.CASE)), Work.unlimited())
                .forPattern(8);
        assertThat(folded.substitute('8', 'b'))
                .isEqualTo(SHAPE.substitute('8', 'B'))
                .isLessThan(SHAPE.substitute('8', 'b'));
    }

    @Test
    void commonSlipsCostLessInTypoThanOtherEdits() {
        assertThat(typo("adress", "address")).isLessThan(typo("dress", "ress"));
        assertThat(typo("recieve", "receive")).isLessThan(700);
        assertThat(typo("seperate", "separate")).isLessThan(typo("sepqrate", "seplrate"));
    }

    @Test
    void typoExtendsToCapitalsDigitsAndOtherScripts() {
        assertThat(typo("ADRESS", "ADDRESS")).isEqualTo(typo("adress", "address"));
        assertThat(List.of(typo("a", "A"), typo("e", "é"), typo("Ж", "ж"))).containsOnly(500L);
        assertThat(List.of(typo("1", "2"), typo("1", "8"), typo("東", "京"), typo("ж", "жж"), typo("", "7")))
                .containsExactly(900L, 1000L, 1000L, 600L, 1000L);
    }

    @Test
    void overriddenGapsIgnoreDoubling() {
        CostOverrides gaps = new CostOverrides(2000L, null, null, null, List.of(), List.of(), List.of());
        Costs costs = Metric.TYPO.model(gaps, Folding.NFC, Work.unlimited()).forPattern(8);
        assertThat(costs.insert('l', 'l')).isEqualTo(2000);
        assertThat(costs.delete('l', 'l')).isEqualTo(TYPO.delete('l', 'l'));
    }

    @Property(tries = 300)
    void typoIsSymmetric(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        String word = cases.string(8);
        String other = cases.mutated(word, 3);
        assertThat(typo(word, other)).isEqualTo(typo(other, word));
    }
}
