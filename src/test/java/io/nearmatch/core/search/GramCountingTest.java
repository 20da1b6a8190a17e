package io.nearmatch.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.core.Choice;
import io.nearmatch.core.Engines;
import io.nearmatch.core.LongList;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Router;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.search.filter.GramCounting;
import io.nearmatch.core.search.run.SearchRun;
import io.nearmatch.core.search.run.Searcher;
import io.nearmatch.core.search.scan.Myers;
import io.nearmatch.core.search.scan.Sellers;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.span.SpanStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Edits are placed to spoil as many grams, and to shift the diagonal as far, as they can. */
class GramCountingTest {
    private static List<Long> ends(SearchEngine engine, Haystack haystack, Needle needle, Work work) {
        List<Long> ends = new ArrayList<>();
        engine.search(haystack, needle, (end, distance) -> ends.add(LongList.pack(end, (int) distance)), work);
        return ends;
    }

    /** Few words make the index of an early pass give quotes up, and leave them to the pass that counts. */
    @Property(tries = 4)
    void theBestOfLongQuotesIsTheSameThroughEveryPass(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed, "abcdefghijklmnopqrst");
        List<String> words = Stream.generate(() -> cases.string(7) + " ")
                .limit(cases.pick(List.of(6, 40)))
                .toList();
        String text = Stream.generate(() -> cases.pick(words)).limit(12_000).collect(Collectors.joining());
        Work work = Work.unlimited();
        Searcher searcher = new Searcher(
                new SearchText.Prose(Folding.NFC.prepare(Symbols.of(text, work), work)),
                new Searcher.SearchRules(
                        Metric.LEVENSHTEIN.model(),
                        Folding.NFC,
                        Bound.of(200_000),
                        Layout.FREE,
                        Report.BEST,
                        1,
                        false,
                        false,
                        SpanStyle.USUAL),
                work);
        List<Searcher.StrandNeedles> quotes = IntStream.range(0, 12)
                .mapToObj(i -> searcher.prepare(cases.mutated(text.substring(7000 * i, 7000 * i + 1000), 20 * i)))
                .toList();
        Router<SearchJob, SearchEngine> router = new Router<>(SearchEngine.TASK, Engines.of(SearchEngine.class));

        try (SearchRun run = searcher.start(new Choice<>(router, null, engine -> {}), quotes)) {
            assertThat(run.results())
                    .isEqualTo(quotes.stream()
                            .map(quote -> searcher.search(new Myers(), quote))
                            .toList());
        }
    }

    @Property(tries = 60)
    void countingLosesNoMatchAndSparesCells(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed, "abcdefghijklmnopqrst東");
        Metric metric = cases.pick(List.of(Metric.LEVENSHTEIN, Metric.OSA, Metric.HAMMING));
        String pattern = cases.string(cases.pick(List.of(40, 203, 600)));
        int spacing = (metric == Metric.OSA ? 2 : 1) * cases.pick(List.of(7, 8, 11));
        int edits = (pattern.length() - 1) / spacing;
        StringBuilder copy = new StringBuilder(pattern);
        int kind = metric == Metric.HAMMING ? 0 : cases.random.nextInt(metric == Metric.OSA ? 4 : 3);
        for (int at = edits * spacing - 1; at > 0; at -= spacing) {
            switch (kind) {
                case 0 -> copy.setCharAt(at, '#');
                case 1 -> copy.insert(at, '#');
                case 2 -> copy.deleteCharAt(at);
                default -> copy.replace(at, at + 2, "" + copy.charAt(at + 1) + copy.charAt(at));
            }
        }
        String text =
                cases.string(cases.random.nextInt(cases.pick(List.of(1, 70)))) + copy + cases.string(20_000) + copy;
        Haystack haystack = new Haystack(Symbols.of(text, Work.unlimited()));
        Needle needle =
                Needle.of(pattern.codePoints().toArray(), metric.model(), Bound.of(1000L * edits), Work.unlimited());
        Work counting = Work.unlimited();
        Work scanning = Work.unlimited();

        assertThat(ends(new GramCounting(), haystack, needle, counting))
                .isNotEmpty()
                .isEqualTo(ends(new Sellers(), haystack, needle, scanning));
        if (pattern.length() > 100) {
            assertThat(counting.filledCells()).isLessThan(scanning.filledCells());
        }
    }
}
