package io.nearmatch.core.fit;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostOverrides;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.distance.StringPair;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.fold.Ignore;
import io.nearmatch.json.CostsJson;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FitTest {
    private static CostOverrides fit(List<StringPair> pairs, Folding folding) {
        return new ViterbiTraining().fit(new FitJob(pairs, folding), Work.unlimited());
    }

    private static Costs fitTo(RandomCases cases, UnaryOperator<String> misread) {
        List<StringPair> pairs = Stream.generate(() -> cases.string(8))
                .limit(300)
                .map(word -> new StringPair(word, misread.apply(word)))
                .toList();
        return FitEngine.BASE
                .model(fit(pairs, Folding.NFC), Folding.NFC, Work.unlimited())
                .forPattern(8);
    }

    @Test
    void theMoreFrequentAnErrorTheCheaperItIsInItsOwnDirection() {
        RandomCases cases = new RandomCases(1, "abcdeo東🚀");
        Costs costs = fitTo(cases, word -> {
            String read = cases.random.nextInt(20) == 0 ? word.replace('e', 'c') : word.replace('東', '束');
            return cases.random.nextBoolean() ? read.replace("🚀", "") : read + ".";
        });
        assertThat(costs.substitute('東', '束')).isLessThan(costs.substitute('e', 'c'));
        assertThat(costs.substitute('e', 'c')).isLessThan(costs.substitute('c', 'e'));
        assertThat(costs.substitute('a', 'z')).isEqualTo(Costs.UNIT);
        assertThat(costs.delete(Costs.START, 0x1F680)).isLessThan(costs.delete(Costs.START, 'a') / 2);
        assertThat(costs.insert(Costs.START, '.')).isLessThan(costs.insert(Costs.START, 'a') / 2);
        assertThat(costs.hasSwaps()).isFalse();
    }

    @Test
    void swapsArePricedWhereTheyHappen() {
        Costs costs = fitTo(
                new RandomCases(1, "abcdefgh"), word -> word.charAt(1) + word.substring(0, 1) + word.substring(2));
        assertThat(costs.transpose()).isLessThan(Costs.UNIT / 2);
    }

    @Property(tries = 200)
    void anyPairsGiveValidCostsInAnyOrder(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed, "aAßİéё\u0301ǰﬁ .-\n東🚀");
        List<StringPair> pairs = new ArrayList<>(Stream.generate(() -> cases.string(cases.random.nextInt(9)))
                .limit(cases.pick(List.of(0, 1, 30)))
                .map(word -> new StringPair(word, cases.mutated(word, cases.random.nextInt(4))))
                .toList());
        Folding folding = Folding.of(
                cases.random.nextBoolean(),
                Stream.of(Ignore.values())
                        .filter(kind -> kind != Ignore.WORD_ORDER && cases.random.nextInt(4) == 0)
                        .toList());
        CostOverrides costs = fit(pairs, folding);
        Collections.shuffle(pairs, cases.random);
        assertThat(CostsJson.overrides(CostsJson.of(fit(pairs, folding)))).isEqualTo(costs);
        assertThat(FitEngine.BASE.model(costs, folding, Work.unlimited()).isBuiltIn())
                .isFalse();
        assertThat(FitEngine.BASE.derive("fitted", costs).name()).isEqualTo("fitted");
    }
}
