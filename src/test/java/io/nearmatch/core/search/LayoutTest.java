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
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.distance.EditStep;
import io.nearmatch.core.search.PlainLayouts.Found;
import io.nearmatch.core.search.run.SearchRun;
import io.nearmatch.core.search.run.Searcher;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.sequence.Residues;
import io.nearmatch.core.text.sequence.Sequences;
import io.nearmatch.core.text.span.Boundary;
import io.nearmatch.core.text.span.OffsetUnit;
import io.nearmatch.core.text.span.Span;
import io.nearmatch.core.text.span.SpanStyle;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Boundaries, lines, gaps, exact ends, limits on edits and context, alone and together. */
class LayoutTest {
    private static final List<SearchEngine> ENGINES = Engines.of(SearchEngine.class);
    private static final List<String> BLANKS = List.of(" ", " ", " ", ", ", "\n", "\r\n", "\n  ", "\r", "-", "");

    static Searcher searcher(
            String text, CostModel model, long bound, Layout layout, Report report, int limit, Work work) {
        Symbols symbols = Symbols.of(text, Work.unlimited());
        SpanStyle style =
                new SpanStyle(OffsetUnit.CODE_POINTS, model.residues() == null, layout.boundary() == Boundary.LINE);
        return new Searcher(
                model.residues() != null
                        ? new SearchText.Records(Sequences.parse(symbols, model.residues(), work))
                        : new SearchText.Prose(Folding.NFC.prepare(symbols, work)),
                new Searcher.SearchRules(
                        model,
                        Folding.NFC,
                        Bound.of(bound),
                        layout,
                        report,
                        limit,
                        model.residues() == Residues.DNA,
                        true,
                        style),
                work);
    }

    static Searcher.SpanMatches auto(Searcher searcher, String pattern) {
        Router<SearchJob, SearchEngine> router = new Router<>(SearchEngine.TASK, ENGINES);
        try (SearchRun run =
                searcher.start(new Choice<>(router, null, engine -> {}), List.of(searcher.prepare(pattern)))) {
            return run.results().get(0);
        }
    }

    private static String phrase(RandomCases cases, List<String> words, int count) {
        return Stream.generate(() -> cases.mutated(cases.pick(words), cases.random.nextInt(4) / 3) + cases.pick(BLANKS))
                .limit(count)
                .collect(Collectors.joining());
    }

    static Layout.Gap anyGap(RandomCases cases) {
        return new Layout.Gap(
                "...",
                cases.pick(List.of(0, 0, 2)),
                cases.pick(List.of(2, 12, Integer.MAX_VALUE)),
                cases.pick(List.of(Bound.UNBOUNDED, Bound.UNBOUNDED, 0L, 1000L)));
    }

    static Layout.EditLimits anyEditLimits(RandomCases cases) {
        return new Layout.EditLimits(cases.pick(List.of(0, 1, 2, 99)), cases.pick(List.of(0, 1, 2, 99)));
    }

    static int anyExactEnd(RandomCases cases) {
        return cases.random.nextInt(4) > 0 ? 0 : 1 + cases.random.nextInt(3);
    }

    static Searcher.StrandNeedles queryOrSkip(Searcher searcher, String pattern) {
        try {
            return searcher.prepare(pattern);
        } catch (Refusal refusal) {
            assertThat(refusal.detail()).containsAnyOf("everywhere", "exact", "empty", "markers");
            Assume.that(false);
            throw refusal;
        }
    }

    @Property(tries = 600)
    void everyEngineFindsTheTextbookMatches(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed, seed % 4 == 0 ? "ab東" : "abcd");
        boolean longWords = cases.random.nextInt(8) == 0;
        List<String> words = Stream.generate(() -> cases.string(longWords ? 34 : 1 + cases.random.nextInt(5)))
                .limit(longWords ? 2 : 4)
                .toList();
        String text = phrase(cases, words, longWords ? 4 : 3 + cases.random.nextInt(14));
        CostModel model = cases.random.nextBoolean() ? cases.model() : Metric.LEVENSHTEIN.model();
        long bound = cases.bound();
        boolean gapped = cases.random.nextInt(3) == 0;
        boolean countsEdits = !gapped && model.kind() == CostKind.LEVENSHTEIN && bound <= 8000;
        Layout layout = new Layout(
                cases.pick(List.of(Boundary.values())),
                gapped ? anyGap(cases) : null,
                anyExactEnd(cases),
                anyExactEnd(cases),
                cases.random.nextInt(3) == 0
                        ? new Layout.Context(
                                phrase(cases, words, 1),
                                phrase(cases, words, cases.random.nextInt(2)),
                                cases.pick(List.of(Bound.NONE, Bound.errorRate(new BigDecimal("0.5")))))
                        : null,
                cases.random.nextInt(4) == 0,
                countsEdits && cases.random.nextBoolean() ? anyEditLimits(cases) : null,
                RecordEnds.FREE);
        String pattern = layout.gap() != null
                ? Stream.generate(() -> cases.pick(words))
                        .limit(2 + cases.random.nextInt(2))
                        .collect(Collectors.joining(" ... "))
                : layout.boundary() == Boundary.LINE
                        ? cases.mutated(cases.pick(text.lines().toList()), cases.random.nextInt(2))
                        : phrase(cases, words, 1 + cases.random.nextInt(2)).strip();
        Report report = cases.pick(List.of(Report.values()));
        int limit = cases.pick(List.of(1, 3, 1000));
        Searcher searcher = searcher(text, model, bound, layout, report, limit, Work.unlimited());
        Searcher.StrandNeedles query = queryOrSkip(searcher, pattern);

        PlainLayouts plain = new PlainLayouts(text, pattern, layout, model);
        List<Found> all = plain.candidates(bound);
        List<Found> ranked = report == Report.DISJOINT ? PlainLayouts.withoutOverlaps(all) : all;
        List<Found> expected = ranked.stream()
                .limit(report == Report.BEST ? 1 : limit)
                .sorted(Comparator.comparingInt(Found::end))
                .toList();
        List<Searcher.SpanMatches> results = new ArrayList<>(List.of(auto(searcher, pattern)));
        ENGINES.stream()
                .filter(engine -> engine.supports(searcher.job(query, 1)))
                .forEach(engine -> results.add(searcher.search(engine, query)));
        for (Searcher.SpanMatches result : results) {
            assertThat(result.matches().stream().map(match -> match.span() + " at " + match.distance()))
                    .as("%s within %d, %s, %s: '%s' in '%s'", model.metricName(), bound, layout, report, pattern, text)
                    .containsExactlyElementsOf(expected.stream()
                            .map(found -> span(text, found, layout) + " at " + found.distance())
                            .toList());
            assertThat(result.truncated()).isEqualTo(report != Report.BEST && ranked.size() > limit);
            for (int i = 0; i < expected.size(); i++) {
                assertAligned(result.matches().get(i).alignment(), text, expected.get(i), query.plus());
                assertThat(result.matches().get(i).contextDistance())
                        .isEqualTo(layout.context() == null ? null : plain.contextEdits(expected.get(i)) / 1000);
            }
        }
    }

    private static Span span(String text, Found found, Layout layout) {
        boolean lines = layout.boundary() == Boundary.LINE;
        int start = lines ? PlainLayouts.lineStart(text, found.start()) : found.start();
        int end = lines ? PlainLayouts.lineEnd(text, found.end()) : found.end();
        return new Span(
                start,
                end,
                text.substring(start, end),
                new Span.Lines((int) text.substring(0, start + 1).lines().count(), (int)
                        text.substring(0, end).lines().count()),
                null);
    }

    private static void assertAligned(List<EditStep> steps, String text, Found found, Needle needle) {
        assertThat(steps.stream().map(EditStep::text).collect(Collectors.joining()))
                .isEqualTo(text.substring(found.start(), found.end()));
        assertThat(steps.stream().map(EditStep::pattern).collect(Collectors.joining()))
                .isEqualTo(new String(needle.symbols(), 0, needle.length()));
        assertThat(steps.stream().mapToLong(EditStep::cost).sum()).isEqualTo(found.distance());
        assertThat(steps.stream().filter(step -> step.op() == EditStep.Op.SKIP))
                .hasSizeLessThan(needle.form().parts())
                .allMatch(step -> step.text().length() >= needle.form().leastGap()
                        && step.text().length() <= needle.form().mostGap());
    }

    @Test
    void aGapsCostDoesNotGrowWithItsWidth() {
        RandomCases cases = new RandomCases(1, "abcdefghijklmnop ");
        String text = cases.string(500_000) + "the tenant shall, in time, repair the roof" + cases.string(500_000);
        List<Long> steps = Stream.of(100_000, Integer.MAX_VALUE)
                .map(most -> {
                    Work work = Work.unlimited();
                    Layout layout = new Layout(Boundary.ANY, new Layout.Gap("...", 0, most), 0, 0, null);
                    Searcher searcher = searcher(text, Metric.LEVENSHTEIN.model(), 2000, layout, Report.BEST, 1, work);
                    assertThat(auto(searcher, "the tenant shall ... repair the roof")
                                    .matches()
                                    .get(0)
                                    .span()
                                    .end())
                            .isEqualTo(500_042);
                    return work.steps();
                })
                .toList();
        assertThat(steps.get(1)).isLessThan(steps.get(0) * 3 / 2);
    }

    @Test
    void thousandsOfGapsAreMatchedInLittleMemory() {
        RandomCases cases = new RandomCases(1, "abcdefghijklmnop");
        List<String> words = Stream.generate(() -> cases.string(6)).limit(3000).toList();
        String text = String.join(" and ", words);
        Probe probe = new Probe();
        Layout layout = new Layout(Boundary.WORD, new Layout.Gap("*", 0, 1000), 0, 0, null);
        Searcher searcher = searcher(text, Metric.LEVENSHTEIN.model(), 1000, layout, Report.BEST, 1, new Work(probe));
        assertThat(auto(searcher, String.join("*", words))
                        .matches()
                        .get(0)
                        .span()
                        .text())
                .isEqualTo(text);
        assertThat(probe.peakBytes()).isLessThan(20_000_000);
    }

    @Test
    void aHugeContextAndEndlessGapsStopWhenTold() {
        String text = "ab ".repeat(100_000);
        for (Layout layout : List.of(
                new Layout(Boundary.ANY, null, 0, 0, new Layout.Context(text, text)),
                new Layout(Boundary.ANY, new Layout.Gap(" ", 0, 1000), 0, 0, null))) {
            Searcher searcher =
                    searcher(text, Metric.LEVENSHTEIN.model(), 0, layout, Report.ALL, 1000, new Work(new Probe(200)));
            assertThatThrownBy(() -> auto(searcher, "ab ".repeat(2000))).hasMessage("stopped");
        }
    }
}
