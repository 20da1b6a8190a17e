package io.nearmatch.core.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostOverrides.Substitution;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.fold.Ignore;
import io.nearmatch.core.text.sequence.Dna;
import io.nearmatch.core.text.sequence.Residues;
import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MetricTest {
    private static final Folding IGNORE_CASE = Folding.of(true, List.of(Ignore.CASE));

    private static CostOverrides pairs(Long substitute, Substitution... entries) {
        return new CostOverrides(null, null, substitute, null, List.of(entries), List.of(), List.of());
    }

    private static Costs costs(Metric metric, CostOverrides overrides, Folding folding) {
        return metric.model(overrides, folding, Work.unlimited()).forPattern(5);
    }

    @Test
    void keyboardPricesFollowKeyDistance() {
        Costs costs = Metric.KEYBOARD.model().forPattern(5);
        assertThat(costs.substitute('q', 'w')).isEqualTo(108);
        assertThat(costs.substitute('q', 'Q')).isEqualTo(108);
        assertThat(costs.substitute('q', 's')).isEqualTo(153);
        assertThat(costs.substitute('q', ' ')).isEqualTo(1000);
        assertThat(costs.substitute('q', 'é')).isEqualTo(1000);
        assertThat(costs.insert(Costs.START, 'q')).isEqualTo(1020);
        assertThat(Metric.KEYBOARD.model().forPattern(0).delete('a', 'q')).isEqualTo(60_340);
    }

    @Test
    void listedPairsAreOneWayAndTheCheapestOfCollidingOnesHolds() {
        Costs costs = costs(
                Metric.LEVENSHTEIN,
                pairs(null, new Substitution("0", "O", 100), new Substitution("0", "o", 300)),
                IGNORE_CASE);
        assertThat(costs.substitute('0', 'o')).isEqualTo(100);
        assertThat(costs.substitute('o', '0')).isEqualTo(1000);
    }

    @Test
    void aListedCharacterThatFoldsToSeveralIsRefusedUnlessANamedMetricListsIt() {
        CostOverrides sharpS = pairs(null, new Substitution("ß", "b", 100));
        assertThatThrownBy(() -> costs(Metric.LEVENSHTEIN, sharpS, IGNORE_CASE))
                .hasMessageContaining("costs.substitutions[0].from");
        Metric named = Metric.LEVENSHTEIN.derive("german", sharpS);
        assertThat(costs(named, CostOverrides.NONE, IGNORE_CASE).substitute('s', 'b'))
                .isEqualTo(1000);
        assertThat(costs(named, CostOverrides.NONE, Folding.NFC).substitute('ß', 'b'))
                .isEqualTo(100);
    }

    @Test
    void aRequestOverridesANamedMetric() {
        Metric named = Metric.LEVENSHTEIN.derive("ocr", pairs(null, new Substitution("0", "O", 100)));
        assertThat(costs(named, pairs(null, new Substitution("0", "O", 700)), Folding.NFC)
                        .substitute('0', 'O'))
                .isEqualTo(700);
        assertThat(costs(named, pairs(2000L), Folding.NFC).substitute('0', 'O')).isEqualTo(2000);
    }

    @Test
    void dnaCostsAreListedAsLetters() {
        Costs costs = Metric.LEVENSHTEIN
                .sequenceModel(Residues.DNA, pairs(null, new Substitution("c", "u", 250)), Work.unlimited())
                .forPattern(5);
        assertThat(costs.substitute(Dna.code('C'), Dna.code('T'))).isEqualTo(250);
        assertThat(costs.substitute(Dna.code('A'), Dna.code('R'))).isZero();
        assertThat(costs.substitute(Dna.code('N'), Dna.code('R'))).isEqualTo(1000);
    }

    @Test
    void boundsRoundDownExactlyAndSurviveHugeExponents() {
        assertThat(Bound.errorRate(new BigDecimal("0.29")).forPattern(100)).isEqualTo(29_000);
        assertThat(Bound.distance(new BigDecimal("0.2999")).forPattern(1)).isEqualTo(299);
        assertThat(Bound.distance(new BigDecimal("1e999999999")).forPattern(1)).isEqualTo(Bound.UNBOUNDED - 1);
        assertThat(Bound.errorRate(new BigDecimal("1e-999999999")).forPattern(9))
                .isZero();
    }

    @Property
    void noEditIsCheaperThanItsFloor(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        Costs costs = cases.model().forPattern(cases.length());
        int[] pair = cases.string(2).codePoints().toArray();
        for (int previous : new int[] {Costs.START, pair[0]}) {
            assertThat(costs.insert(previous, pair[1])).isGreaterThanOrEqualTo(costs.cheapestInsert());
            assertThat(costs.delete(previous, pair[1])).isGreaterThanOrEqualTo(costs.cheapestDelete());
        }
        assertThat(costs.substitute(pair[0], pair[1]))
                .isGreaterThanOrEqualTo(pair[0] == pair[1] ? 0 : costs.cheapestSubstitute());
    }
}
