package io.nearmatch.core.lookup;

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
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.text.Folding;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LookupEnginesTest {
    private static final List<LookupEngine> ENGINES = Engines.of(LookupEngine.class);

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
        List<Nearest.Entry> expected = IntStream.range(0, entries.size())
                .mapToObj(i -> new Nearest.Entry(
                        i, PlainDistance.of(entries.get(i).codePoints().toArray(), symbols, costs)))
                .filter(entry -> entry.distance() <= bound)
                .sorted(Nearest.Entry.RANK)
                .limit(limit)
                .toList();
        Dictionary dictionary = new Dictionary(entries, Folding.NFC, Work.unlimited());
        Lookup.Options options = new Lookup.Options(model, Folding.NFC, Bound.of(bound), limit, limit == 1);
        for (LookupEngine engine : ENGINES) {
            List<Lookup.Match> matches = new Lookup(engine, dictionary, options, Work.unlimited()).nearest(pattern);
            assertThat(matches.stream()
                            .map(match -> new Nearest.Entry(match.index(), match.distance()))
                            .toList())
                    .as("%s, %s within %d: %s", engine.name(), model.metricName(), bound, pattern)
                    .isEqualTo(expected);
            if (limit == 1) {
                matches.forEach(match ->
                        Alignments.assertValid(match.alignment(), match.text(), pattern, costs, match.distance()));
            }
        }
    }

    @Test
    void everyEngineStopsWhenTold() {
        RandomCases cases = new RandomCases(1, "abcdefgh");
        Dictionary dictionary = new Dictionary(
                Stream.generate(() -> cases.string(30)).limit(20_000).toList(), Folding.NFC, Work.unlimited());
        dictionary.index(Work.unlimited());
        Lookup.Options options = new Lookup.Options(Metric.KEYBOARD.model(), Folding.NFC, Bound.NONE, 10, false);
        for (LookupEngine engine : ENGINES) {
            Lookup lookup = new Lookup(engine, dictionary, options, new Work(new Probe(5)));
            assertThatThrownBy(() -> lookup.nearest(cases.string(30)))
                    .as(engine.name())
                    .hasMessage("stopped");
        }
    }
}
