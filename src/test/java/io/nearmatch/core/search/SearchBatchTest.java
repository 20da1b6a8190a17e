package io.nearmatch.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nearmatch.core.Choice;
import io.nearmatch.core.Engines;
import io.nearmatch.core.Probe;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Router;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.CostOverrides;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.core.search.run.SearchRun;
import io.nearmatch.core.search.run.Searcher;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.sequence.Residues;
import io.nearmatch.core.text.sequence.Sequences;
import io.nearmatch.core.text.span.SpanStyle;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Patterns that share a text. Sellers, which SearchEnginesTest holds to the definition, is the reference. */
class SearchBatchTest {
    private static final Router<SearchJob, SearchEngine> ROUTER =
            new Router<>(SearchEngine.TASK, Engines.of(SearchEngine.class));

    private record Answer(String algorithm, List<Searcher.SpanMatches> results, CellStats stats) {}

    private static Searcher searcher(String text, CostModel model, Bound bound, Report report, Work work) {
        Symbols symbols = Symbols.of(text, Work.unlimited());
        return new Searcher(
                model.residues() != null
                        ? new SearchText.Records(Sequences.parse(symbols, model.residues(), Work.unlimited()))
                        : new SearchText.Prose(Folding.NFC.prepare(symbols, Work.unlimited())),
                new Searcher.SearchRules(
                        model,
                        Folding.NFC,
                        bound,
                        Layout.FREE,
                        report,
                        30,
                        model.residues() == Residues.DNA,
                        false,
                        SpanStyle.USUAL),
                work);
    }

    private static Answer search(Searcher searcher, String algorithm, List<String> patterns) {
        List<Searcher.StrandNeedles> queries = new ArrayList<>();
        for (String pattern : patterns) {
            try {
                queries.add(searcher.prepare(pattern));
            } catch (Refusal refusal) {
                assertThat(refusal.detail()).containsAnyOf("everywhere", "empty");
            }
        }
        try (SearchRun run = searcher.start(new Choice<>(ROUTER, algorithm, engine -> {}), queries)) {
            List<Searcher.SpanMatches> results = run.results();
            return new Answer(run.algorithm(), results, run.stats());
        }
    }

    /** Often at the text's very ends, where a gram runs into the padding. */
    private static String stretch(RandomCases cases, String text, int length) {
        int[] symbols = text.codePoints().toArray();
        int last = symbols.length - length;
        return new String(
                symbols, cases.pick(List.of(0, last, cases.random.nextInt(last), cases.random.nextInt(last))), length);
    }

    @Property(tries = 150)
    void theIndexLosesNoMatch(@ForAll long seed) {
        boolean sequence = seed % 3 != 0;
        Residues residues = seed % 2 == 0 ? Residues.DNA : Residues.PROTEIN;
        String letters = residues == Residues.DNA ? "ACGT".repeat(12) + "NR" : "ACDEFGHIKLMNPQRSTVWYX";
        RandomCases cases = sequence ? new RandomCases(seed, letters) : new RandomCases(seed);
        String text = cases.string(200 + cases.random.nextInt(cases.pick(List.of(100, 5000))));
        int k = cases.random.nextInt(6);
        List<String> patterns = Stream.generate(() -> cases.mutated(
                        stretch(cases, text, cases.pick(List.of(8, 16, 23, 64, 90))), cases.random.nextInt(k + 2)))
                .limit(12)
                .toList();
        Metric metric = cases.pick(Metric.BUILT_IN.subList(0, cases.pick(List.of(4, Metric.BUILT_IN.size()))));
        CostModel model = sequence
                ? metric.sequenceModel(residues, cases.overrides(), Work.unlimited())
                : metric.model(cases.overrides(), Folding.NFC, Work.unlimited());
        Searcher searcher = searcher(
                sequence ? ">a\n" + text.substring(0, 100) + "\n>b\n" + text.substring(100) : text,
                model,
                cases.pick(List.of(Bound.of(k * 1000L), Bound.errorRate(new BigDecimal("0.13")))),
                cases.pick(List.of(Report.values())),
                Work.unlimited());

        List<Searcher.SpanMatches> expected =
                search(searcher, "sellers", patterns).results();
        assertThat(search(searcher, "pattern-index", patterns).results()).isEqualTo(expected);
        assertThat(search(searcher, "gram-sampling", patterns).results()).isEqualTo(expected);
        assertThat(search(searcher, "gram-counting", patterns).results()).isEqualTo(expected);
        assertThat(search(searcher, "auto", patterns).results()).isEqualTo(expected);
    }

    @Property(tries = 40)
    void theBestUnderALooseBoundIsTheFirstOfAll(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed, "abcdefghijklmnop é");
        String text = cases.string(30_000);
        List<String> quotes = Stream.of(0, 4, 15, 45, 200)
                .map(edits -> cases.mutated(stretch(cases, text, 300), edits))
                .toList();
        CostModel model = cases.pick(List.of(Metric.LEVENSHTEIN, Metric.OSA, Metric.HAMMING))
                .model();
        Bound bound = Bound.errorRate(new BigDecimal("0.2"));
        List<Searcher.SpanMatches> expected =
                search(searcher(text, model, bound, Report.DISJOINT, Work.unlimited()), "auto", quotes)
                        .results()
                        .stream()
                        .map(all -> new Searcher.SpanMatches(
                                all.matches().stream()
                                        .min(Comparator.comparingLong(Searcher.SpanMatch::distance))
                                        .stream()
                                        .toList(),
                                false))
                        .toList();
        assertThat(search(searcher(text, model, bound, Report.BEST, Work.unlimited()), "auto", quotes)
                        .results())
                .isEqualTo(expected);
    }

    @Test
    void aHugeBatchIsIndexedInChunksOfBoundedMemory() {
        RandomCases cases = new RandomCases(1, "ACGT");
        String text = cases.string(300_000);
        List<String> guides = Stream.generate(() -> cases.random.nextInt(text.length() - 23))
                .map(start -> text.substring(start, start + 23))
                .limit(8000)
                .toList();
        Probe probe = new Probe();
        CostModel model = Metric.HAMMING.sequenceModel(Residues.DNA, CostOverrides.NONE, Work.unlimited());
        Answer answer = search(searcher(text, model, Bound.of(3000), Report.BEST, new Work(probe)), "auto", guides);

        assertThat(answer.algorithm()).isEqualTo("pattern-index");
        assertThat(answer.results().stream()
                        .map(result -> result.matches().get(0).span().text()))
                .containsExactlyElementsOf(guides);
        assertThat(probe.peakBytes()).isLessThan(30_000_000);
        assertThat(answer.stats().cells()).isEqualTo(2L * 8000 * 23 * 300_000);
        assertThat(answer.stats().skippedCells())
                .isBetween(answer.stats().cells() / 100 * 99, answer.stats().cells() - 1);
    }

    @Test
    void autoScansForAPatternThatHitsEverywhere() {
        RandomCases cases = new RandomCases(1, "ACGT");
        String text = cases.string(150_000) + "A".repeat(20_000) + cases.string(150_000);
        List<String> patterns = new ArrayList<>(Collections.nCopies(40, "A".repeat(11) + "C" + "A".repeat(11)));
        Stream.generate(() -> cases.string(23)).limit(400).forEach(patterns::add);
        Searcher searcher =
                searcher(text, Metric.LEVENSHTEIN.model(), Bound.of(1000), Report.DISJOINT, Work.unlimited());

        Answer answer = search(searcher, "auto", patterns);
        assertThat(answer.algorithm()).isEqualTo("pattern-index");
        assertThat(answer.results().get(0).truncated()).isTrue();
        assertThat(answer.results())
                .isEqualTo(search(searcher, "vector-levenshtein", patterns).results());
    }

    @Test
    void hitsThatPileUpStopWhenTold() {
        Searcher searcher =
                searcher("a".repeat(100_000), Metric.OSA.model(), Bound.of(1000), Report.ALL, new Work(new Probe(50)));
        assertThatThrownBy(() -> search(searcher, "pattern-index", Collections.nCopies(200, "a".repeat(20))))
                .hasMessage("stopped");
    }
}
