package io.nearmatch.core.distance.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.distance.DistanceEngine;
import io.nearmatch.core.distance.StringPair;
import io.nearmatch.core.distance.table.DiagonalBand;
import io.nearmatch.core.distance.table.WagnerFischer;
import io.nearmatch.core.distance.unit.UnitEngine;
import io.nearmatch.core.distance.unit.VectorBatch;
import io.nearmatch.core.text.PackedStrings;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.fold.Ignore;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PairMatcherTest {
    /** Among them letters that share their low byte, fold to several or none, combine, or break a word. */
    private static final List<String> ALPHABETS =
            List.of("abAB ", "абвАБ", "0аİ丰Ȱ", "aßÉe\u0301\u00ad", "ab-\n\r\u00a0", "a🚀\ufa6c\u1100\u1161");

    private static PairMatcher matcher(
            DistanceEngine engine, CostModel model, Folding folding, Bound bound, Work work) {
        return new PairMatcher(engine, model, folding, bound, false, work);
    }

    @Property(tries = 400)
    void aBatchIsFoldedAndMeasuredLikeItsPairsAlone(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed, new RandomCases(seed).pick(ALPHABETS));
        List<StringPair> pairs = Stream.generate(() -> cases.string(
                        cases.random.nextInt(cases.random.nextInt(40) == 0 ? 300 : cases.pick(List.of(5, 30)))))
                .map(pattern -> new StringPair(cases.mutated(pattern, cases.random.nextInt(5)), pattern))
                .limit(cases.random.nextInt(100))
                .toList();
        Folding folding = Folding.of(
                cases.random.nextBoolean(),
                Stream.of(Ignore.values())
                        .filter(kind -> cases.random.nextBoolean())
                        .toList());
        CostModel model = cases.pick(List.of(Metric.LEVENSHTEIN, Metric.OSA, Metric.INDEL))
                .model();
        Bound bound = cases.random.nextBoolean() ? Bound.of(cases.bound()) : Bound.errorRate(new BigDecimal("0.34"));
        PairMatcher reference = matcher(new WagnerFischer(), model, folding, bound, Work.unlimited());
        List<PairMatcher.Match> expected = pairs.stream()
                .map(pair -> reference.match(pair.text(), pair.pattern()))
                .toList();
        PackedStrings packed = StringPair.pack(pairs, Work.unlimited());
        for (DistanceEngine engine : List.of(new VectorBatch(), UnitEngine.BIT_PARALLEL, new DiagonalBand())) {
            assertThat(Arrays.asList(matcher(engine, model, folding, bound, Work.unlimited())
                            .matchAll(packed)))
                    .as(engine.name())
                    .isEqualTo(expected);
        }
    }

    @Test
    void halfASurrogatePairIsNamed() {
        PackedStrings pairs =
                StringPair.pack(List.of(new StringPair("a", "b"), new StringPair("a", "b\ud83d")), Work.unlimited());
        assertThatThrownBy(() -> matcher(
                                new VectorBatch(),
                                Metric.LEVENSHTEIN.model(),
                                Folding.NONE,
                                Bound.NONE,
                                Work.unlimited())
                        .matchAll(pairs))
                .hasMessageStartingWith("pairs[1]: pattern: character 1 is \\uD83D");
    }

    @Test
    void aRateGivesTheSameBoundEachTime() {
        Bound third = Bound.errorRate(new BigDecimal("0.3333333333333333"));
        for (int length : new int[] {0, 3, 3, 0, 127, 128, 127}) {
            assertThat(third.forPattern(length)).isEqualTo(length == 0 ? 0 : (1000L * length - 1) / 3);
        }
    }
}
