package io.nearmatch.core.lookup;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.core.AwkwardPrices;
import io.nearmatch.core.Choice;
import io.nearmatch.core.Engine;
import io.nearmatch.core.Engines;
import io.nearmatch.core.PlainLists;
import io.nearmatch.core.PlainLists.Measured;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Router;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.list.Trie;
import io.nearmatch.core.lookup.run.Lookup;
import io.nearmatch.core.lookup.scan.GramFilter;
import io.nearmatch.core.lookup.score.ScoreEngine;
import io.nearmatch.core.text.Extent;
import io.nearmatch.core.text.fold.Folding;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RankingTest {
    private static final Router<LookupJob, Engine<LookupJob>> ROUTER = new Router<>(
            LookupEngine.TASK,
            Stream.<Engine<LookupJob>>concat(
                            Engines.of(LookupEngine.class).stream(), Engines.of(ScoreEngine.class).stream())
                    .distinct()
                    .toList());

    private record Listed(int index, double distance, double similarity) {}

    private record Ranked(Listed listed, BigDecimal rank, int length) {}

    @Property(tries = 1200)
    void everyRankingIsThatOfMeasuringEveryEntry(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        String first = cases.string(Math.min(70, cases.length()) - cases.random.nextInt(2));
        List<String> patterns = List.of(first, cases.mutated(first, 3));
        List<String> entries = Stream.generate(() -> switch (cases.random.nextInt(20)) {
                    case 0 -> null;
                    case 1, 2, 3, 4, 5 -> cases.mutated(first, cases.random.nextInt(6));
                    default -> cases.string(cases.random.nextInt(20));
                })
                .limit(cases.pick(List.of(0, 8, 120)))
                .toList();
        assertEveryEngineAgrees(cases, entries, patterns, new PlainLists(cases, entries, false));
    }

    @Property(tries = 400)
    void prefixesAndPartsAreRankedSo(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        boolean deep = cases.random.nextInt(12) == 0;
        Extent extent = deep ? Extent.PREFIX : cases.pick(List.of(Extent.PREFIX, Extent.PART));
        String first = cases.string(deep ? Trie.DEEPEST - 3 + cases.random.nextInt(8) : cases.random.nextInt(16));
        List<String> entries = Stream.generate(() -> switch (cases.random.nextInt(20)) {
                    case 0 -> null;
                    case 1, 2, 3 ->
                        cases.mutated(first, cases.random.nextInt(4)) + cases.string(cases.random.nextInt(7));
                    case 4, 5 -> cases.string(cases.random.nextInt(5)) + cases.mutated(first, 2) + cases.string(2);
                    default -> cases.string(cases.random.nextInt(13));
                })
                .limit(cases.pick(List.of(0, 8, 60, 60, 330)))
                .toList();
        CostModel model = cases.random.nextInt(4) == 0 ? AwkwardPrices.model(cases) : cases.model();
        assertEveryEngineAgrees(
                cases,
                entries,
                List.of(first, cases.mutated(first, 3)),
                new PlainLists(cases, model.over(extent), entries, false));
    }

    @Property(tries = 3)
    void partsAreFoundInEveryBlockOfALongList(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed, "abcdefgh東");
        List<String> entries =
                Stream.generate(() -> cases.string(24)).limit(20_000).toList();
        Dictionary dictionary = new Dictionary(entries, Folding.NFC, Work.unlimited());
        LookupCriteria options =
                new LookupCriteria(Metric.OSA.model().over(Extent.PART), Folding.NFC, Bound.of(2000), 5, false);
        Lookup lookup = new Lookup(new GramFilter(), dictionary, options, Work.unlimited());
        for (int index = 0; index < entries.size(); index += 487) {
            assertThat(lookup.nearest(cases.mutated(entries.get(index).substring(3, 19), 1)))
                    .extracting(Lookup.Match::index)
                    .contains(index);
        }
    }

    @Property(tries = 80)
    void phrasesAreRankedSoByTheirWords(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        Supplier<String> phrases = cases.phrases();
        List<String> entries =
                Stream.generate(phrases).limit(cases.pick(List.of(8, 200))).toList();
        assertEveryEngineAgrees(
                cases,
                entries,
                List.of(phrases.get(), phrases.get()),
                new PlainLists(cases, Score.WORDS, entries, false));
    }

    private static void assertEveryEngineAgrees(
            RandomCases cases, List<String> entries, List<String> patterns, PlainLists plain) {
        long[] counts = entries.stream()
                .mapToLong(entry -> cases.pick(List.of(0L, 1L, 3L, 900L, 70_000L, 10_000_000_000L, Long.MAX_VALUE)))
                .toArray();

        Ranking ranking = new Ranking(cases.pick(List.of(Ranking.By.values())), cases.pick(List.of(0.0, 0.08, 0.7)));
        int limit = cases.pick(List.of(1, 5, 100));
        List<List<Listed>> expected = patterns.stream()
                .map(pattern -> expected(entries, counts, pattern, plain, ranking, limit))
                .toList();

        Dictionary dictionary = new Dictionary(entries, counts, null, Folding.NFC, Work.unlimited());
        LookupCriteria options = new LookupCriteria(plain.measure, Folding.NFC, plain.bound(), ranking, limit, false);
        LookupJob job = new LookupJob(dictionary, 2, 1, plain.measure, 0, limit);
        Stream<String> named =
                ROUTER.engines().stream().filter(engine -> engine.supports(job)).map(Engine::name);
        for (String name : Stream.concat(Stream.of("auto"), named).toList()) {
            Lookup lookup =
                    new Lookup(new Choice<>(ROUTER, name, engine -> {}), dictionary, 2, options, Work.unlimited());
            assertThat(patterns.stream()
                            .map(pattern -> lookup.nearest(pattern).stream()
                                    .map(match -> new Listed(
                                            match.index(),
                                            plain.measure
                                                    .decimal(match.distance())
                                                    .doubleValue(),
                                            match.similarity()))
                                    .toList()))
                    .as("%s, %s, %s", name, plain, ranking)
                    .containsExactlyElementsOf(expected);
        }
    }

    private static List<Listed> expected(
            List<String> entries, long[] counts, String pattern, PlainLists plain, Ranking ranking, int limit) {
        double highest = Math.max(1, Arrays.stream(counts).max().orElse(1));
        List<Ranked> all = new ArrayList<>();
        for (int index = 0; index < entries.size(); index++) {
            Measured pair = entries.get(index) == null ? null : plain.measure(entries.get(index), pattern);
            if (pair != null) {
                double penalty = ranking.countWeight() * Math.log(highest / Math.max(1, counts[index]));
                BigDecimal rank = switch (ranking.by()) {
                    case DISTANCE -> pair.distance();
                    case SIMILARITY -> pair.similarity().negate();
                    case LIKELIHOOD ->
                        pair.distance().add(BigDecimal.valueOf(penalty).setScale(3, RoundingMode.HALF_UP));
                };
                all.add(new Ranked(
                        new Listed(
                                index,
                                pair.distance().doubleValue(),
                                pair.similarity().doubleValue()),
                        rank,
                        plain.measure instanceof CostModel model && model.isPartial()
                                ? (int) entries.get(index).codePoints().count()
                                : 0));
            }
        }
        return all.stream()
                .sorted(Comparator.comparing(Ranked::rank).thenComparing(Ranked::length))
                .limit(limit)
                .map(Ranked::listed)
                .toList();
    }
}
