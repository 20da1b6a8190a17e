package io.nearmatch.core.lookup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nearmatch.core.Alignments;
import io.nearmatch.core.Choice;
import io.nearmatch.core.Engine;
import io.nearmatch.core.Engines;
import io.nearmatch.core.PlainDistance;
import io.nearmatch.core.Probe;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Router;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.run.Lookup;
import io.nearmatch.core.lookup.scan.GramFilter;
import io.nearmatch.core.lookup.sliced.SlicedLookup;
import io.nearmatch.core.text.fold.Folding;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LookupEnginesTest {
    private static final List<LookupEngine> ENGINES = Engines.of(LookupEngine.class).stream()
            .filter(engine -> !(engine instanceof GramFilter))
            .toList();

    private record Found(int index, long distance) {}

    @Property(tries = 1500)
    void everyEngineListsTheNearestEntries(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        String pattern = cases.string(Math.min(70, cases.length()) - cases.random.nextInt(2));
        // Unrelated entries keep the trie large enough for the two half walks to decide.
        List<String> entries = Stream.generate(() -> cases.random.nextInt(4) > 0
                        ? cases.string(cases.random.nextInt(20))
                        : cases.mutated(pattern, cases.random.nextInt(6)))
                .limit(cases.pick(List.of(0, 8, 150)))
                .toList();
        CostModel model = cases.model();
        long bound = cases.random.nextInt(3) == 0 ? Bound.UNBOUNDED : cases.bound();
        int limit = cases.pick(List.of(1, 5, 100));
        int[] symbols = pattern.codePoints().toArray();
        Costs costs = model.forPattern(symbols.length);
        List<Found> expected = IntStream.range(0, entries.size())
                .mapToObj(i -> new Found(
                        i, PlainDistance.of(entries.get(i).codePoints().toArray(), symbols, costs)))
                .filter(entry -> entry.distance() <= bound)
                .sorted(Comparator.comparingLong(Found::distance))
                .limit(limit)
                .toList();
        Dictionary dictionary = new Dictionary(entries, Folding.NFC, Work.unlimited());
        LookupCriteria options = new LookupCriteria(model, Folding.NFC, Bound.of(bound), limit, limit == 1);
        for (LookupEngine engine : ENGINES) {
            List<Lookup.Match> matches = new Lookup(engine, dictionary, options, Work.unlimited()).nearest(pattern);
            assertThat(matches.stream()
                            .map(match -> new Found(match.index(), match.distance()))
                            .toList())
                    .as("%s, %s within %d: %s", engine.name(), model.metricName(), bound, pattern)
                    .isEqualTo(expected);
            if (limit == 1) {
                matches.forEach(match ->
                        Alignments.assertValid(match.alignment(), match.text(), pattern, costs, match.distance()));
            }
        }
    }

    /** Scan, which the property above holds to the definition, is the reference where that would be too slow. */
    @Property(tries = 150)
    void longListsOfPhrasesCrossEveryLaneAndGroup(@ForAll long seed) {
        String han =
                IntStream.range(0x4E00, 0x5100).mapToObj(Character::toString).collect(Collectors.joining());
        RandomCases cases = seed % 3 == 0 ? new RandomCases(seed, han) : new RandomCases(seed);
        String prefix = cases.string(cases.pick(List.of(0, 0, 70)));
        int spread = cases.pick(List.of(1, 12, 60));
        List<String> entries =
                new ArrayList<>(Stream.generate(() -> prefix + cases.string(3 + cases.random.nextInt(spread)))
                        .limit(cases.pick(List.of(64, 257, 513, prefix.isEmpty() ? 1100 : 100)))
                        .toList());
        entries.addAll(cases.random.nextInt(entries.size()), List.of("", cases.string(2049), entries.get(0)));
        List<String> patterns = Stream.generate(() -> cases.mutated(cases.pick(entries), cases.random.nextInt(8)))
                .filter(pattern -> pattern.length() < 1000)
                .limit(3)
                .toList();
        CostModel model = cases.random.nextBoolean()
                ? cases.model()
                : cases.pick(List.of(Metric.LEVENSHTEIN, Metric.OSA, Metric.INDEL))
                        .model();
        Bound bound = cases.pick(List.of(Bound.NONE, Bound.of(cases.bound()), Bound.errorRate(new BigDecimal("0.3"))));
        LookupCriteria options = new LookupCriteria(model, Folding.NFC, bound, cases.pick(List.of(1, 10, 2000)), false);
        Dictionary dictionary = new Dictionary(entries, Folding.NFC, Work.unlimited());
        if (cases.random.nextBoolean()) {
            dictionary.index(Work.unlimited());
        }

        List<List<Lookup.Match>> expected = patterns.stream()
                .map(lookup("scan", dictionary, options)::nearest)
                .toList();
        for (String algorithm : List.of("vector-scan", "auto")) {
            assertThat(patterns.stream().map(lookup(algorithm, dictionary, options)::nearest))
                    .as("%s, %s", algorithm, model.metricName())
                    .containsExactlyElementsOf(expected);
        }
    }

    private static Lookup lookup(String algorithm, Dictionary dictionary, LookupCriteria options) {
        Router<LookupJob, Engine<LookupJob>> router = new Router<>(LookupEngine.TASK, ENGINES);
        return new Lookup(new Choice<>(router, algorithm, engine -> {}), dictionary, 3, options, Work.unlimited());
    }

    @Test
    void autoLeavesTheTrieWhenNothingIsNear() {
        RandomCases cases = new RandomCases(1, "abcdefghijklmnopqrstuvwxyz");
        List<String> entries =
                Stream.generate(() -> cases.string(30)).limit(30_000).toList();
        Dictionary dictionary = new Dictionary(entries, Folding.NFC, Work.unlimited());
        dictionary.index(Work.unlimited());
        LookupCriteria options = new LookupCriteria(Metric.LEVENSHTEIN.model(), Folding.NFC, Bound.NONE, 1, false);

        Lookup near = lookup("auto", dictionary, options);
        assertThat(near.nearest(entries.get(7) + "x").get(0).index()).isEqualTo(7);
        assertThat(near.algorithm()).isEqualTo("trie");
        assertThat(near.stats().skippedCells()).isGreaterThan(near.stats().cells() / 100 * 99);

        String stranger = cases.string(30);
        Lookup far = lookup("auto", dictionary, options);
        assertThat(far.nearest(stranger))
                .isEqualTo(lookup("scan", dictionary, options).nearest(stranger));
        assertThat(far.algorithm()).isEqualTo("vector-scan");
        assertThat(far.stats().cells()).isEqualTo(30L * 30 * 30_000);
        assertThat(far.stats().skippedCells()).isLessThan(far.stats().cells() / 2);
    }

    @Test
    void anIndexStaysChargedAndScratchDoesNot() {
        RandomCases cases = new RandomCases(1, "abcdefgh");
        Work work = Work.unlimited();
        Dictionary dictionary = new Dictionary(
                Stream.generate(() -> cases.string(40)).limit(5000).toList(), Folding.NFC, work);
        LookupCriteria options = new LookupCriteria(Metric.OSA.model(), Folding.NFC, Bound.NONE, 1, false);
        Lookup lookup = new Lookup(new SlicedLookup(), dictionary, options, work);
        long bare = work.reserved();
        lookup.nearest(cases.string(40));
        long indexed = work.reserved();
        lookup.nearest(cases.string(40));
        assertThat(indexed - bare).isBetween(5000L * 40 * 7 / 8, 5000L * 40 * 2);
        assertThat(work.reserved() - indexed).isBetween(1L, 1000L);
    }

    @Test
    void everyEngineStopsWhenTold() {
        RandomCases cases = new RandomCases(1, "abcdefgh");
        Dictionary dictionary = new Dictionary(
                Stream.generate(() -> cases.string(30)).limit(20_000).toList(), Folding.NFC, Work.unlimited());
        dictionary.index(Work.unlimited());
        LookupCriteria options = new LookupCriteria(Metric.KEYBOARD.model(), Folding.NFC, Bound.NONE, 10, false);
        for (LookupEngine engine : ENGINES) {
            Lookup lookup = new Lookup(engine, dictionary, options, new Work(new Probe(5)));
            assertThatThrownBy(() -> lookup.nearest(cases.string(30)))
                    .as(engine.name())
                    .hasMessage("stopped");
        }
    }
}
