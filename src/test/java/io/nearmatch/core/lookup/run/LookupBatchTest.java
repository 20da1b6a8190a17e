package io.nearmatch.core.lookup.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nearmatch.core.AwkwardPrices;
import io.nearmatch.core.BadItems;
import io.nearmatch.core.Choice;
import io.nearmatch.core.PlainDistance;
import io.nearmatch.core.Probe;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import io.nearmatch.core.Workers;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Measure;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.LookupCriteria;
import io.nearmatch.core.lookup.Ranking;
import io.nearmatch.core.text.Extent;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.task.Routers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LookupBatchTest {
    private static final Routers ROUTERS = Routers.builtIn();
    private static final BadItems FAILING = BadItems.failing("patterns");

    private record Found(int index, long distance) {}

    private record Outcome(List<List<Lookup.Match>> matches, String algorithm, long cells, long skippedCells) {}

    private static Lookup open(
            String algorithm, List<String> entries, int patterns, LookupCriteria options, Work work) {
        Dictionary dictionary = new Dictionary(entries, Folding.NFC, work);
        return new Lookup(new Choice<>(ROUTERS.lookup(), algorithm, engine -> {}), dictionary, patterns, options, work);
    }

    private static Outcome outcome(
            String algorithm, List<String> entries, List<String> patterns, LookupCriteria options, Work work) {
        Lookup lookup = open(algorithm, entries, patterns.size(), options, work);
        List<List<Lookup.Match>> matches = lookup.nearestAll(patterns, FAILING);
        return new Outcome(
                matches,
                lookup.algorithm(),
                lookup.stats().cells(),
                options.measure() instanceof Score ? 0 : lookup.stats().skippedCells());
    }

    private static List<String> strings(RandomCases cases, int count, int longest) {
        return Stream.generate(() -> cases.string(cases.random.nextInt(longest)))
                .limit(count)
                .toList();
    }

    private static List<String> near(RandomCases cases, List<String> entries, int count) {
        return Stream.generate(() -> cases.mutated(cases.pick(entries), cases.pick(List.of(0, 2, 20))))
                .limit(count)
                .toList();
    }

    @Property(tries = 200)
    void patternsThatShareLanesGetTheNearestEntriesWhateverThePrices(@ForAll long seed) {
        RandomCases cases = AwkwardPrices.cases(seed);
        CostModel model = AwkwardPrices.model(cases);
        List<String> entries = strings(cases, cases.pick(List.of(5, 33, 130)), cases.pick(List.of(8, 30)));
        List<String> patterns = near(cases, entries, cases.pick(List.of(1, 14)));
        long bound = cases.pick(List.of(Bound.UNBOUNDED, Bound.UNBOUNDED, cases.bound(), 2_000_000L));
        int limit = cases.pick(List.of(1, 5, 200));
        LookupCriteria options = new LookupCriteria(model, Folding.NFC, Bound.of(bound), limit, false);
        List<List<Lookup.Match>> found = outcome("vector-scan", entries, patterns, options, Work.unlimited())
                .matches();
        for (int i = 0; i < patterns.size(); i++) {
            int[] pattern = patterns.get(i).codePoints().toArray();
            List<Found> expected = IntStream.range(0, entries.size())
                    .mapToObj(index -> new Found(
                            index,
                            PlainDistance.of(
                                    entries.get(index).codePoints().toArray(),
                                    pattern,
                                    model.forPattern(pattern.length))))
                    .filter(entry -> entry.distance() <= bound)
                    .sorted(Comparator.comparingLong(Found::distance))
                    .limit(limit)
                    .toList();
            assertThat(found.get(i).stream()
                            .map(match -> new Found(match.index(), match.distance()))
                            .toList())
                    .isEqualTo(expected);
        }
    }

    @Property(tries = 60)
    void severalWorkersGiveOneWorkersAnswerAndThatOfSinglePatterns(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        Measure measure = cases.pick(List.of(
                cases.model(),
                cases.model(),
                AwkwardPrices.model(cases),
                cases.model().over(Extent.PREFIX),
                cases.model().over(Extent.PART),
                cases.pick(List.of(Score.values()))));
        List<String> entries = strings(cases, cases.pick(List.of(40, 700)), 16);
        List<String> patterns = near(cases, entries, cases.pick(List.of(0, 3, 70)));
        Bound bound = cases.pick(List.of(Bound.NONE, Bound.of(1000), Bound.NONE.withSimilarity(new BigDecimal("0.6"))));
        Ranking ranking = new Ranking(cases.pick(List.of(Ranking.By.DISTANCE, Ranking.By.SIMILARITY)), 0);
        LookupCriteria options =
                new LookupCriteria(measure, Folding.NFC, bound, ranking, cases.pick(List.of(1, 4)), true);
        String algorithm = measure instanceof CostModel model
                ? cases.pick(List.of("auto", "auto", model.extent() == Extent.PART ? "auto" : "trie", "vector-scan"))
                : "auto";
        Outcome alone = outcome(algorithm, entries, patterns, options, Work.unlimited());
        assertThat(outcome(algorithm, entries, patterns, options, Workers.several(seed)))
                .isEqualTo(alone);
        Lookup scan = open("scan", entries, 1, options, Work.unlimited());
        assertThat(alone.matches())
                .isEqualTo(patterns.stream().map(scan::nearest).toList());
    }

    @Test
    void aListIsFoldedAndIndexedAlikeInManyParts() {
        RandomCases cases = new RandomCases(1, "abcdefgh ");
        List<String> entries = new ArrayList<>(strings(cases, 25_000, 50));
        entries.set(12_000, "東京 🚀");
        List<String> patterns = List.of(entries.get(0), "東京 🚀", entries.get(24_999) + "x");
        for (Measure measure : List.of(Metric.OSA.model(), Score.TRIGRAM, Score.JARO_WINKLER)) {
            LookupCriteria options = new LookupCriteria(measure, Folding.NFC, Bound.NONE, 1, false);
            String algorithm = measure instanceof Score ? "auto" : "trie";
            Outcome alone = outcome(algorithm, entries, patterns, options, Work.unlimited());
            assertThat(alone.matches().stream().map(matches -> matches.get(0).index()))
                    .containsExactly(0, 12_000, 24_999);
            assertThat(outcome(algorithm, entries, patterns, options, Workers.several(1)))
                    .isEqualTo(alone);
        }
        entries.set(24_000, "\ud800");
        entries.set(9000, "\ud800");
        assertThatThrownBy(() -> new Dictionary(entries, Folding.NFC, Workers.several(2)))
                .hasMessageStartingWith("candidates[9000]");
    }

    @Property(tries = 10)
    void theFirstBadPatternIsReportedOrAllAreSetAside(@ForAll long seed) {
        List<String> patterns = IntStream.range(0, 2000)
                .mapToObj(i -> i % 700 == 500 ? "\ud800" : "b")
                .toList();
        LookupCriteria options = new LookupCriteria(Metric.TYPO.model(), Folding.NFC, Bound.NONE, 1, false);
        Lookup failing = open("auto", List.of("a"), patterns.size(), options, Workers.several(seed));
        assertThatThrownBy(() -> failing.nearestAll(patterns, FAILING)).hasMessageStartingWith("patterns[500]");

        Set<Integer> bad = new ConcurrentSkipListSet<>();
        List<List<Lookup.Match>> matches = open("auto", List.of("a"), patterns.size(), options, Workers.several(seed))
                .nearestAll(patterns, (index, refusal, work) -> bad.add(index));
        assertThat(bad).containsExactly(500, 1200, 1900);
        assertThat(IntStream.range(0, 2000).filter(i -> matches.get(i).isEmpty()))
                .containsExactly(500, 1200, 1900);
    }

    @Test
    void lanesCountTheirCellsGiveBackTheirMemoryAndStopWhenTold() {
        RandomCases cases = new RandomCases(1, "abcdefgh");
        List<String> entries =
                Stream.generate(() -> cases.string(100)).limit(500).toList();
        List<String> patterns =
                Stream.generate(() -> cases.string(100)).limit(8).toList();
        LookupCriteria all = new LookupCriteria(Metric.TYPO.model(), Folding.NFC, Bound.NONE, 500, false);
        assertThat(outcome("vector-scan", entries, patterns, all, Work.unlimited())
                        .skippedCells())
                .isZero();

        LookupCriteria few = new LookupCriteria(Metric.TYPO.model(), Folding.NFC, Bound.of(40_000), 3, false);
        Work work = Work.unlimited();
        Outcome pruned = outcome("vector-scan", entries, patterns, few, work);
        assertThat(pruned.skippedCells()).isBetween(1L, pruned.cells() * 3 / 4);
        assertThat(work.reserved()).isLessThan(150_000);

        Lookup stopped = open("vector-scan", entries, patterns.size(), all, new Work(new Probe(4)));
        assertThatThrownBy(() -> stopped.nearestAll(patterns, FAILING)).hasMessage("stopped");
    }
}
