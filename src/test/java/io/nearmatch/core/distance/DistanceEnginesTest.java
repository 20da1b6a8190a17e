package io.nearmatch.core.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nearmatch.core.Alignments;
import io.nearmatch.core.Engines;
import io.nearmatch.core.PlainDistance;
import io.nearmatch.core.Probe;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.CostOverrides;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.distance.run.PairMatcher;
import io.nearmatch.core.distance.table.DiagonalBand;
import io.nearmatch.core.distance.table.DiagonalTraversal;
import io.nearmatch.core.distance.table.WagnerFischer;
import io.nearmatch.core.distance.unit.UnitEngine;
import io.nearmatch.core.text.fold.Folding;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DistanceEnginesTest {
    private static final List<DistanceEngine> ENGINES = Engines.of(DistanceEngine.class);

    private static PairMatcher matcher(DistanceEngine engine, CostModel model, long bound, boolean align) {
        return new PairMatcher(engine, model, Folding.NFC, Bound.of(bound), align, Work.unlimited());
    }

    private static long plain(String text, String pattern, CostModel model) {
        int[] symbols = pattern.codePoints().toArray();
        return PlainDistance.of(text.codePoints().toArray(), symbols, model.forPattern(symbols.length));
    }

    private static void assertAllAgree(List<List<String>> pairs, CostModel model, long bound) {
        List<Long> expected = pairs.stream()
                .map(pair -> plain(pair.get(0), pair.get(1), model))
                .map(distance -> distance <= bound ? distance : null)
                .toList();
        for (DistanceEngine engine : ENGINES) {
            if (engine.supports(DistanceJob.any(model))) {
                // One matcher for all the pairs, so that stale rows would show.
                PairMatcher matcher = matcher(engine, model, bound, false);
                assertThat(pairs.stream()
                                .map(pair -> matcher.match(pair.get(0), pair.get(1)))
                                .map(match -> match == null ? null : match.distance())
                                .toList())
                        .as("%s, %s within %d: %s", engine.name(), model.metricName(), bound, pairs)
                        .isEqualTo(expected);
            }
        }
    }

    @Property(tries = 3000)
    void everyEngineGivesTheTextbookDistance(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        String pattern = cases.string(cases.length() - cases.random.nextInt(2));
        String text = cases.mutated(pattern, cases.pick(List.of(0, 1, 2, 3, 6, 20)));
        assertAllAgree(
                List.of(
                        List.of(text, pattern),
                        List.of(cases.string(4), cases.string(3)),
                        List.of(pattern, text),
                        List.of("", pattern)),
                cases.model(),
                cases.random.nextInt(5) == 0 ? Bound.UNBOUNDED : cases.bound());
    }

    @Property(tries = 80)
    void longStringsAgreeAtTheEdgeOfTheBound(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        String pattern = cases.string(130 + cases.random.nextInt(500));
        String text =
                cases.string(cases.pick(List.of(0, 0, 150))) + cases.mutated(pattern, cases.pick(List.of(3, 40, 300)));
        CostModel model = cases.model();
        long distance = Math.min(Bound.UNBOUNDED, plain(text, pattern, model));
        long bound = cases.pick(List.of(distance, Math.max(0, distance - 1), Bound.UNBOUNDED));
        assertAllAgree(List.of(List.of(text, pattern), List.of(pattern, text)), model, bound);
    }

    @Property(tries = 100)
    void aBatchGivesWhatItsPairsGiveAlone(@ForAll long seed) {
        RandomCases cases =
                new RandomCases(seed, new RandomCases(seed).pick(List.of("ab", "abcdefgé", "abcdefghijklmnopš東")));
        List<StringPair> pairs = Stream.generate(
                        () -> cases.string(cases.random.nextInt(cases.pick(List.of(4, 12, 27)))))
                .map(pattern -> new StringPair(cases.mutated(pattern, cases.random.nextInt(6)), pattern))
                .limit(cases.random.nextInt(400))
                .toList();
        CostModel model = cases.random.nextBoolean()
                ? cases.model()
                : cases.pick(List.of(Metric.LEVENSHTEIN, Metric.OSA, Metric.INDEL))
                        .model();
        long bound = cases.bound();
        PairMatcher reference = matcher(new WagnerFischer(), model, bound, false);
        List<PairMatcher.Match> expected = pairs.stream()
                .map(pair -> reference.match(pair.text(), pair.pattern()))
                .toList();
        for (DistanceEngine engine : ENGINES) {
            if (engine.supports(DistanceJob.any(model))) {
                PairMatcher together = matcher(engine, model, bound, false);
                PairMatcher alone = matcher(engine, model, bound, false);
                pairs.forEach(pair -> alone.match(pair.text(), pair.pattern()));
                assertThat(Arrays.asList(together.matchAll(StringPair.pack(pairs, Work.unlimited()))))
                        .as(engine.name())
                        .isEqualTo(expected);
                // Pairs in lanes share a band, and so fill more than each would alone.
                assertThat(together.stats())
                        .usingRecursiveComparison()
                        .ignoringFields(
                                engine.name().equals("vector-weighted") ? new String[] {"skippedCells"} : new String[0])
                        .isEqualTo(alone.stats());
            }
        }
    }

    @Property(tries = 500)
    void theBitParallelBandLosesNothingAsItNarrows(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        String core = cases.string(cases.random.nextInt(500));
        String moved = cases.string(cases.random.nextInt(120));
        int[] pattern = (core + moved).codePoints().toArray();
        int[] text = cases.mutated(cases.pick(List.of(moved + core, core + moved, core)), cases.random.nextInt(90))
                .codePoints()
                .toArray();
        Costs costs = cases.pick(List.of(Metric.LEVENSHTEIN, Metric.OSA, Metric.INDEL))
                .model()
                .forPattern(1);
        long distance = PlainDistance.of(text, pattern, costs);
        Comparer comparer = UnitEngine.BIT_PARALLEL.open(new CellStats(), Work.unlimited());
        assertThat(comparer.distance(text, pattern, costs, distance)).isEqualTo(distance);
        assertThat(comparer.distance(pattern, text, costs, Bound.UNBOUNDED)).isEqualTo(distance);
    }

    @Property(tries = 600)
    void alignmentsAreCheapest(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        String pattern = cases.string(cases.length() * cases.pick(List.of(1, 1, 3)));
        String text = cases.mutated(pattern, cases.pick(List.of(0, 2, 10, 60)));
        CostModel model = cases.model();
        PairMatcher.Match match =
                matcher(new DiagonalBand(), model, Bound.UNBOUNDED, true).match(text, pattern);
        long distance = plain(text, pattern, model);
        if (distance == Costs.NEVER) {
            assertThat(match).isNull();
        } else {
            Costs costs = model.forPattern((int) pattern.codePoints().count());
            Alignments.assertValid(match.alignment(), text, pattern, costs, distance);
        }
    }

    @Property
    void skippingCountsTheCellsBelowClosedColumns(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        int[] pattern = cases.string(cases.length()).codePoints().toArray();
        int[] text = cases.string(cases.length()).codePoints().toArray();
        Costs costs = cases.pick(List.of(Metric.LEVENSHTEIN, Metric.HAMMING, Metric.KEYBOARD))
                .model()
                .forPattern(pattern.length);
        long bound = cases.bound();
        long[][] table = PlainDistance.table(text, pattern, costs);
        long skipped = 0;
        int closedAt = 1;
        for (int column = 0; column <= pattern.length; column++) {
            while (closedAt < text.length && table[closedAt][column] <= bound) {
                closedAt++;
            }
            skipped += column == 0 ? 0 : text.length - closedAt;
        }
        for (DistanceEngine engine : List.of(DiagonalTraversal.skipping(), DiagonalTraversal.skippingChecked())) {
            CellStats stats = new CellStats();
            engine.open(stats, Work.unlimited()).distance(text, pattern, costs, bound);
            assertThat(stats.skippedCells()).isEqualTo(skipped);
            assertThat(stats.cells()).isEqualTo((long) text.length * pattern.length);
        }
    }

    @Test
    void theMatchThatAlgorithmOneLosesAsPrintedIsFound() {
        CostOverrides costs = new CostOverrides(500L, 500L, 2000L, null, List.of(), List.of(), List.of());
        CostModel model = Metric.LEVENSHTEIN.model(costs, Folding.NFC, Work.unlimited());
        assertThat(matcher(DiagonalTraversal.skipping(), model, 750, false)
                        .match("xab", "ab")
                        .distance())
                .isEqualTo(500);
    }

    @Test
    void aSkippedLastCellIsOverTheBound() {
        assertThat(matcher(DiagonalTraversal.skipping(), Metric.LEVENSHTEIN.model(), 2000, false)
                        .match("disallowableness", "lovableness"))
                .isNull();
    }

    @Test
    void distancesBeyondThirtyTwoBitsAreExact() {
        CostOverrides dear =
                new CostOverrides(Costs.DEAREST, Costs.DEAREST, null, null, List.of(), List.of(), List.of());
        CostModel model = Metric.LEVENSHTEIN.model(dear, Folding.NFC, Work.unlimited());
        assertAllAgree(List.of(List.of("a".repeat(5000), "a")), model, Bound.UNBOUNDED);
    }

    @Test
    void aLongAlignmentTakesLinearMemory() {
        RandomCases cases = new RandomCases(1, "ACGT");
        String pattern = cases.string(20_000);
        String text = cases.mutated(pattern, 200);
        Probe probe = new Probe();
        CostModel model = Metric.OSA.model();
        PairMatcher.Match match = new PairMatcher(
                        UnitEngine.BIT_PARALLEL, model, Folding.NFC, Bound.NONE, true, new Work(probe))
                .match(text, pattern);
        Alignments.assertValid(match.alignment(), text, pattern, model.forPattern(20_000), match.distance());
        assertThat(probe.peakBytes()).isLessThan(100L * 20_000);
    }

    @Test
    void everyEngineStopsWhenTold() {
        RandomCases cases = new RandomCases(1, "ACGT");
        String text = cases.string(100_000);
        String pattern = cases.string(100_000);
        for (DistanceEngine engine : ENGINES) {
            PairMatcher matcher = new PairMatcher(
                    engine, Metric.LEVENSHTEIN.model(), Folding.NFC, Bound.NONE, false, new Work(new Probe(20)));
            assertThatThrownBy(() -> matcher.match(text, pattern))
                    .as(engine.name())
                    .hasMessage("stopped");
        }
    }
}
