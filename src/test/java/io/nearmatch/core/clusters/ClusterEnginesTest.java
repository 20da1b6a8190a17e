package io.nearmatch.core.clusters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nearmatch.core.Engines;
import io.nearmatch.core.PlainLists;
import io.nearmatch.core.Probe;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Router;
import io.nearmatch.core.Work;
import io.nearmatch.core.Workers;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Measure;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.cost.Score;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.lookup.score.ScoreIndex;
import io.nearmatch.core.text.fold.Folding;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ClusterEnginesTest {
    private static final List<ClusterEngine> ENGINES = Engines.of(ClusterEngine.class);
    private static final List<Measure> MEASURES =
            List.of(Metric.OSA.model(), Metric.TYPO.model(), Score.TRIGRAM, Score.JARO_WINKLER, Score.WORDS);

    private static ClusterJob job(List<String> entries, Measure measure, Bound bound) {
        Work work = Work.unlimited();
        Dictionary list = new Dictionary(entries, Folding.NFC, work);
        return new ClusterJob(list, score -> ScoreIndex.of(score, list, work), measure, bound, work);
    }

    private static Bound similarity(String least) {
        return Bound.NONE.withSimilarity(new BigDecimal(least));
    }

    private static List<List<Integer>> clusters(ClusterEngine engine, ClusterJob job, Work work) {
        return Clusters.find(engine, job, work).stream()
                .map(members ->
                        members.stream().map(Clusters.ClusterMember::index).toList())
                .toList();
    }

    private static void assertEveryEngineFinds(ClusterJob job, List<List<Integer>> expected, Object what) {
        List<ClusterEngine> serving =
                ENGINES.stream().filter(engine -> engine.supports(job)).toList();
        assertThat(serving).hasSizeGreaterThan(1);
        serving.forEach(engine -> assertThat(clusters(engine, job, Work.unlimited()))
                .as("%s, %s", engine.name(), what)
                .isEqualTo(expected));
        serving.forEach(engine -> assertThat(clusters(engine, job, Workers.several(expected.hashCode())))
                .as("%s on several workers, %s", engine.name(), what)
                .isEqualTo(expected));
    }

    @Property(tries = 800)
    void everyEngineFindsTheLinkedGroups(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        List<String> entries = new ArrayList<>();
        String previous = "";
        for (int count = cases.pick(List.of(0, 2, 8, 20)); count > 0; count--) {
            previous = cases.random.nextInt(3) == 0
                    ? cases.string(Math.min(40, cases.length()))
                    : cases.mutated(previous, cases.random.nextInt(5));
            entries.add(cases.random.nextInt(entries.size() + 1), cases.random.nextInt(15) == 0 ? null : previous);
        }
        assertLinkedGroups(entries, new PlainLists(cases, entries, true));
    }

    @Property(tries = 100)
    void phrasesAreLinkedIfEitherCoversTheOther(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        List<String> entries = Stream.generate(cases.phrases()).limit(25).toList();
        assertLinkedGroups(entries, new PlainLists(cases, Score.WORDS, entries, true));
    }

    private static void assertLinkedGroups(List<String> entries, PlainLists plain) {
        int[] groups = IntStream.range(0, entries.size()).toArray();
        for (int i = 0; i < groups.length; i++) {
            for (int j = 0; j < groups.length; j++) {
                int kept = Math.min(groups[i], groups[j]);
                int merged = Math.max(groups[i], groups[j]);
                if (kept != merged
                        && entries.get(i) != null
                        && entries.get(j) != null
                        && plain.measure(entries.get(i), entries.get(j)) != null) {
                    Arrays.setAll(groups, k -> groups[k] == merged ? kept : groups[k]);
                }
            }
        }
        List<List<Integer>> expected = IntStream.range(0, groups.length)
                .boxed()
                .collect(Collectors.groupingBy(i -> groups[i], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(group -> group.size() > 1)
                .toList();
        assertEveryEngineFinds(job(entries, plain.measure, plain.bound()), expected, plain);
    }

    /** All pairs, which the property above holds to the definition, is the reference where lists are long and crowded. */
    @Property(tries = 60)
    void crowdsAndCommonEndsChangeNothing(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        String prefix = cases.string(cases.pick(List.of(0, 0, 25)));
        List<String> originals = Stream.generate(() -> cases.string(8 + cases.random.nextInt(12)))
                .limit(cases.pick(List.of(2, 150)))
                .toList();
        PlainLists plain = new PlainLists(cases, List.of(), true);
        List<String> entries = Stream.generate(
                        () -> prefix + cases.mutated(cases.pick(originals), cases.random.nextInt(4)))
                .limit(plain.measure instanceof Score ? 600 : 150)
                .toList();
        ClusterJob job = job(entries, plain.measure, plain.bound());
        assertEveryEngineFinds(job, clusters(new AllPairs(), job, Work.unlimited()), plain);
    }

    /** Most pairs are unrelated, so that tables stop early, and copies lie on both sides of the bound. */
    @Property(tries = 8)
    void longEntriesAreLinkedRightUpToTheBound(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed, seed % 3 == 0 ? "ACGT" : "aeiytnslk01 東");
        int length = cases.pick(List.of(30, 30, 70, 200));
        List<String> entries = new ArrayList<>();
        while (entries.size() < 12_000 / length) {
            String original = cases.string(length + cases.random.nextInt(length / 3));
            entries.add(original);
            entries.add(cases.mutated(
                    original.substring(cases.random.nextInt(length / 6)), cases.random.nextInt(length / 4)));
        }
        Measure measure =
                cases.pick(List.of(cases.model(), cases.model(), Metric.LEVENSHTEIN.model(), Score.JARO_WINKLER));
        ClusterJob job = job(entries, measure, similarity(cases.pick(List.of("0.8", "0.88"))));
        assertEveryEngineFinds(job, clusters(new AllPairs(), job, Work.unlimited()), measure.metricName());
    }

    /** Steps are counted, not timed. Comparing all pairs would take a step or more for each. */
    @Test
    void oneLargeClusterCostsFarLessThanItsPairs() {
        int size = 20_000;
        List<String> entries = IntStream.range(0, size)
                .mapToObj(i -> "The Northern Lighthouse and Harbour Supply Company of Orkney, invoice %05d"
                        .repeat(3)
                        .formatted(0, 0, i))
                .toList();
        for (Measure measure : List.of(Metric.OSA.model(), Score.TRIGRAM, Score.JARO_WINKLER)) {
            ClusterJob job = job(entries, measure, measure instanceof Score ? similarity("0.5") : Bound.of(2000));
            Work work = Work.unlimited();
            assertThat(clusters(new Router<>(ClusterEngine.TASK, ENGINES).route(null, job), job, work))
                    .singleElement()
                    .satisfies(cluster -> assertThat(cluster).hasSize(size));
            assertThat(work.steps()).as(measure.metricName()).isLessThan((long) size * size);
        }
    }

    @Test
    void everyEngineStopsWhenTold() {
        RandomCases cases = new RandomCases(1, "abcdefgh");
        List<String> entries =
                Stream.generate(() -> cases.string(30)).limit(5000).toList();
        for (Measure measure : MEASURES) {
            ClusterJob job = job(entries, measure, similarity("0.95"));
            ENGINES.stream()
                    .filter(engine -> engine.supports(job))
                    .forEach(engine -> assertThatThrownBy(() -> Clusters.find(engine, job, new Work(new Probe(5))))
                            .as(engine.name())
                            .hasMessage("stopped"));
        }
    }
}
