package io.nearmatch.core.mentions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nearmatch.core.Choice;
import io.nearmatch.core.Engines;
import io.nearmatch.core.Probe;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.search.Layout;
import io.nearmatch.core.search.PlainLayouts;
import io.nearmatch.core.search.Report;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.search.run.Searcher;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.fold.Ignore;
import io.nearmatch.core.text.span.Boundary;
import io.nearmatch.core.text.span.SpanStyle;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MentionEnginesTest {
    private static final List<MentionEngine> ENGINES = Engines.of(MentionEngine.class);

    private record Found(int start, int end, long distance, int index) {}

    private static MentionJob job(
            String text,
            List<String> entries,
            CostModel model,
            Bound bound,
            Boundary boundary,
            Report report,
            int limit) {
        return job(text, entries, Folding.NFC, model, bound, boundary, report, limit);
    }

    private static MentionJob job(
            String text,
            List<String> entries,
            Folding folding,
            CostModel model,
            Bound bound,
            Boundary boundary,
            Report report,
            int limit) {
        Work work = Work.unlimited();
        return new MentionJob(
                new SearchText.Prose(folding.prepare(Symbols.of(text, work), work)),
                new Dictionary(entries, folding, work),
                new Searcher.Options(
                        model, folding, bound, Layout.within(boundary), report, limit, false, false, SpanStyle.USUAL));
    }

    private static List<Found> ranked(String text, List<String> entries, Searcher.Options options) {
        List<Found> all = new ArrayList<>();
        for (int index = 0; index < entries.size(); index++) {
            if (!entries.get(index).isEmpty()) {
                PlainLayouts search = new PlainLayouts(text, entries.get(index), options.layout(), options.model());
                long bound = options.bound().forPattern(entries.get(index).length());
                for (PlainLayouts.Found found : search.candidates(bound < search.priceOfInserting() ? bound : 0)) {
                    all.add(new Found(found.start(), found.end(), found.distance(), index));
                }
            }
        }
        all.sort(Comparator.comparingLong((Found found) ->
                        found.distance - 1000L * entries.get(found.index).length())
                .thenComparingLong(Found::distance)
                .thenComparingInt(Found::start)
                .thenComparingInt(Found::end)
                .thenComparingInt(Found::index));
        List<Found> taken = new ArrayList<>();
        for (Found found : all) {
            if (options.report() == Report.ALL
                    || taken.stream().allMatch(other -> found.end <= other.start || other.end <= found.start)) {
                taken.add(found);
            }
        }
        return taken;
    }

    @Property(tries = 900)
    void everyEngineFindsTheTextbookMentions(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed, seed % 4 == 0 ? "ab東+" : "abcd");
        List<String> words = Stream.generate(
                        () -> cases.string(cases.random.nextInt(40) == 0 ? 66 : 1 + cases.random.nextInt(7)))
                .limit(4)
                .toList();
        String text = Stream.generate(() -> cases.mutated(cases.pick(words), cases.random.nextInt(2))
                        + cases.pick(List.of(" ", " ", ", ", "\n", "")))
                .limit(cases.random.nextInt(9))
                .collect(Collectors.joining());
        List<String> entries = Stream.generate(() -> cases.pick(List.of(
                        cases.pick(words),
                        cases.mutated(cases.pick(words), 1),
                        cases.pick(words) + " " + cases.pick(words))))
                .limit(cases.random.nextInt(8))
                .toList();
        MentionJob job = job(
                text,
                entries,
                cases.model(),
                cases.pick(List.of(Bound.of(0), Bound.of(cases.bound()), Bound.errorRate(new BigDecimal("0.25")))),
                cases.pick(List.of(Boundary.WORD, Boundary.WORD, Boundary.ANY, Boundary.LINE)),
                cases.pick(List.of(Report.ALL, Report.DISJOINT)),
                cases.pick(List.of(2, 1000)));
        List<Found> ranked = ranked(text, entries, job.options());
        List<Found> expected = ranked.stream()
                .limit(job.options().limit())
                .sorted(Comparator.comparingInt(Found::end)
                        .thenComparingInt(Found::start)
                        .thenComparingInt(Found::index))
                .toList();

        for (MentionEngine engine : ENGINES) {
            if (engine.supports(job)) {
                Mentions.Result result = Mentions.find(Choice.only(engine), job, Work.unlimited());
                assertThat(result.matches().stream()
                                .map(match -> new Found(
                                        (int) match.span().start(),
                                        (int) match.span().end(),
                                        match.distance(),
                                        match.index())))
                        .as("%s, %s: %s in '%s'", engine.name(), job.options(), entries, text)
                        .containsExactlyElementsOf(expected);
                assertThat(result.truncated()).isEqualTo(ranked.size() > expected.size());
            }
        }
    }

    @Property(tries = 40)
    void aSearchCanTakeOverFromTheTrieAnywhere(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed, "abcd ");
        MentionJob job = job(
                cases.string(600),
                Stream.generate(() -> cases.string(4 + cases.random.nextInt(3)))
                        .limit(30)
                        .toList(),
                Metric.OSA.model(),
                Bound.of(1000),
                cases.pick(List.of(Boundary.WORD, Boundary.ANY)),
                cases.pick(List.of(Report.ALL, Report.DISJOINT)),
                100_000);
        Work work = Work.unlimited();
        MentionBoard alone = new MentionBoard(job, work);
        EntrySearch.plain().find(job, 0, Double.POSITIVE_INFINITY, alone, work);

        MentionBoard shared = new MentionBoard(job, work);
        int reached = new TrieMentions(Engines.of(SearchEngine.class))
                .find(job, 0, cases.random.nextInt(20_000), shared, work);
        assertThat(reached).isLessThan(600);
        EntrySearch.plain().find(job, reached, Double.POSITIVE_INFINITY, shared, work);
        assertThat(shared.finish()).isEqualTo(alone.finish());
    }

    @Property(tries = 150)
    void hashesFindWhatTheTableDoesUnderAnyFoldingAndCanStopAnywhere(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed, "ab");
        List<String> pieces = List.of(
                "a", "b", "A", " ", " ", " ", ", ", "-\n", "ß", "ss", "é", "e\u0301", "ﬁ", "fi", "東", "😀", "’",
                "\u00ad");
        List<String> parts = Stream.generate(() -> cases.pick(pieces))
                .limit(cases.random.nextInt(5000))
                .toList();
        List<String> entries = Stream.generate(() -> {
                    int from = cases.random.nextInt(parts.size() + 1);
                    int length = cases.random.nextInt(cases.random.nextInt(200) == 0 ? 2500 : 6);
                    return String.join("", parts.subList(from, Math.min(parts.size(), from + length)));
                })
                .limit(12)
                .toList();
        List<Ignore> ignored = Stream.of(Ignore.values())
                .filter(kind -> kind != Ignore.WORD_ORDER && kind != Ignore.SCRIPT && cases.random.nextInt(3) == 0)
                .toList();
        MentionJob job = job(
                String.join("", parts),
                entries,
                Folding.of(true, ignored),
                Metric.LEVENSHTEIN.model(),
                Bound.of(0),
                Boundary.WORD,
                cases.pick(List.of(Report.ALL, Report.DISJOINT)),
                cases.pick(List.of(20, 100_000)));
        Work work = Work.unlimited();
        MentionBoard alone = new MentionBoard(job, work);
        EntrySearch.plain().find(job, 0, Double.POSITIVE_INFINITY, alone, work);

        MentionBoard shared = new MentionBoard(job, work);
        double patience = cases.pick(List.of(Double.POSITIVE_INFINITY, 0.0, 5000.0));
        int reached = new HashedMentions().find(job, 0, patience, shared, work);
        EntrySearch.plain().find(job, reached, Double.POSITIVE_INFINITY, shared, work);
        assertThat(shared.finish()).as("ignoring %s", ignored).isEqualTo(alone.finish());
    }

    @Test
    void hashesGiveWayWhereEveryWordBeginsALongEntry() {
        MentionJob job = job(
                "a ".repeat(50_000),
                List.of("a ".repeat(2000) + "b"),
                Metric.LEVENSHTEIN.model(),
                Bound.of(0),
                Boundary.WORD,
                Report.ALL,
                10);
        Work work = Work.unlimited();
        assertThat(new HashedMentions().find(job, 0, 1e6, new MentionBoard(job, work), work))
                .isBetween(1, 1000);
    }

    @Test
    void theTrieHoldsOnlyTheMatchesUpToTheLimit() {
        MentionJob job = job(
                "green tea, ".repeat(200_000),
                List.of("tea", "green tea"),
                Metric.OSA.model(),
                Bound.of(1000),
                Boundary.WORD,
                Report.ALL,
                10);
        Probe probe = new Probe();
        Mentions.Result result =
                Mentions.find(Choice.only(new TrieMentions(Engines.of(SearchEngine.class))), job, new Work(probe));
        assertThat(result.matches()).hasSize(10).allMatch(match -> match.entry().equals("green tea"));
        assertThat(probe.peakBytes()).isLessThan(100_000);
    }

    @Test
    void everyEngineStopsWhenTold() {
        RandomCases cases = new RandomCases(1, "abcdefgh ");
        MentionJob loose = job(
                cases.string(200_000),
                Stream.generate(() -> cases.string(8)).limit(500).toList(),
                Metric.LEVENSHTEIN.model(),
                Bound.of(2000),
                Boundary.ANY,
                Report.DISJOINT,
                10);
        MentionJob exact = job(
                "a ".repeat(500_000),
                List.of("a ".repeat(20) + "b"),
                Metric.LEVENSHTEIN.model(),
                Bound.of(0),
                Boundary.WORD,
                Report.DISJOINT,
                10);
        for (MentionEngine engine : ENGINES) {
            MentionJob job = engine.supports(loose) ? loose : exact;
            assertThatThrownBy(() -> Mentions.find(Choice.only(engine), job, new Work(new Probe(20))))
                    .as(engine.name())
                    .hasMessage("stopped");
        }
    }
}
