package io.nearmatch.core.distance.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nearmatch.core.AwkwardPrices;
import io.nearmatch.core.PlainDistance;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import io.nearmatch.core.Workers;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.distance.DistanceEngine;
import io.nearmatch.core.distance.StringPair;
import io.nearmatch.core.distance.lanes.VectorWeighted;
import io.nearmatch.core.distance.table.DiagonalBand;
import io.nearmatch.core.distance.unit.VectorBatch;
import io.nearmatch.core.text.PackedStrings;
import io.nearmatch.core.text.fold.Folding;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PairBatchTest {
    private static List<StringPair> pairs(RandomCases cases, int count, int longest) {
        return Stream.generate(() -> cases.string(cases.random.nextInt(longest)))
                .limit(count)
                .map(text -> new StringPair(text, cases.mutated(text, cases.pick(List.of(0, 3, longest)))))
                .toList();
    }

    private static PairMatcher matcher(DistanceEngine engine, CostModel model, long bound, Work work) {
        return new PairMatcher(engine, model, Folding.NFC, Bound.of(bound), false, work);
    }

    @Property(tries = 120)
    void pairsInLanesHaveTheirDistancesWhateverThePrices(@ForAll long seed) {
        RandomCases cases = AwkwardPrices.cases(seed);
        CostModel model = AwkwardPrices.model(cases);
        List<StringPair> pairs = new ArrayList<>(pairs(cases, 40, 20));
        pairs.addAll(cases.random.nextInt(40), pairs(cases, 4, 200));
        long bound = cases.pick(List.of(Bound.UNBOUNDED, cases.bound(), 30_000L));
        PairMatcher matcher = matcher(new VectorWeighted(), model, bound, Work.unlimited());
        PairMatcher.Match[] matches = matcher.matchAll(StringPair.pack(pairs, Work.unlimited()));
        long cells = 0;
        for (int i = 0; i < matches.length; i++) {
            int[] text = pairs.get(i).text().codePoints().toArray();
            int[] pattern = pairs.get(i).pattern().codePoints().toArray();
            long distance = PlainDistance.of(text, pattern, model.forPattern(pattern.length));
            assertThat(matches[i] == null ? null : matches[i].distance()).isEqualTo(distance > bound ? null : distance);
            cells += (long) text.length * pattern.length;
        }
        assertThat(matcher.stats().cells()).isEqualTo(cells);
        assertThat(matcher.stats().skippedCells()).isBetween(0L, cells);
    }

    @Property(tries = 8)
    void severalWorkersGiveOneWorkersDistancesCellsAndError(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        List<StringPair> pairs = new ArrayList<>(pairs(cases, 17_000, 10));
        PackedStrings packed = StringPair.pack(pairs, Work.unlimited());
        assertThat(StringPair.perPart(packed)).isLessThan(pairs.size() / 4);
        DistanceEngine engine = cases.pick(List.of(new VectorWeighted(), new VectorWeighted(), new VectorBatch()));
        CostModel model = engine instanceof VectorBatch ? Metric.OSA.model() : AwkwardPrices.model(cases);
        PairMatcher alone = matcher(engine, model, 4000, Work.unlimited());
        PairMatcher several = matcher(engine, model, 4000, Workers.several(seed));
        PairMatcher.Match[] matches = alone.matchAll(packed);
        assertThat(several.matchAll(packed)).isEqualTo(matches);
        assertThat(several.stats()).usingRecursiveComparison().isEqualTo(alone.stats());
        PairMatcher single = matcher(new DiagonalBand(), model, 4000, Work.unlimited());
        for (int i = 0; i < matches.length; i += 97) {
            assertThat(matches[i])
                    .isEqualTo(single.match(pairs.get(i).text(), pairs.get(i).pattern()));
        }

        pairs.set(16_500, new StringPair("\ud800", ""));
        pairs.set(9000, new StringPair("", "\ud800"));
        assertThatThrownBy(() -> several.matchAll(StringPair.pack(pairs, Work.unlimited())))
                .hasMessageStartingWith("pairs[9000]");
    }
}
