package io.nearmatch.core.mentions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nearmatch.core.Choice;
import io.nearmatch.core.Engines;
import io.nearmatch.core.Indexes;
import io.nearmatch.core.Probe;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Router;
import io.nearmatch.core.Work;
import io.nearmatch.core.Workers;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.CostOverrides;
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
import java.util.stream.IntStream;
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
                Indexes.own(work),
                false,
                new Searcher.SearchRules(
                        model, folding, bound, Layout.within(boundary), report, limit, false, false, SpanStyle.USUAL));
    }

    private static List<Found> ranked(String text, List<String> entries, Searcher.SearchRules options) {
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
        all.sort(Comparator.comparingLong((Found found) -> -Math.min(
                        1000L * entries.get(found.index).length() - found.distance, 1000L * (found.end - found.start)))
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

    @Property(tries = 450)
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
                Mentions.FoundEntries result = Mentions.find(Choice.only(engine), job, Work.unlimited());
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

    private static Mentions.FoundEntries find(MentionEngine engine, MentionJob job, Work work) {
        return Mentions.find(Choice.only(engine), job, work);
    }

    /** The table, which the property above holds to the definition, is the reference for longer texts. */
    private static void assertEveryEngineAgreesWithTheTable(MentionJob job, long seed) {
        Mentions.FoundEntries expected = find(EntrySearch.plain(), job, Work.unlimited());
        for (MentionEngine engine : ENGINES) {
            if (engine.supports(job) && !engine.name().equals("sellers")) {
                assertThat(find(engine, job, seed % 2 == 0 ? Work.unlimited() : Workers.several(seed)))
                        .as("%s, %s", engine.name(), job.options())
                        .isEqualTo(expected);
            }
        }
    }

    @Property(tries = 75)
    void entriesOfManyPiecesAreFoundAcrossStretchesAndWorkers(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed, seed % 3 == 0 ? "aeity東 " : "aeiytnslk01 ");
        int longest = cases.pick(List.of(8, 20, 20, 40, 120));
        List<String> entries = Stream.generate(() -> cases.string(1 + cases.random.nextInt(longest)))
                .limit(6)
                .toList();
        String text = Stream.generate(() -> cases.pick(entries))
                .map(entry -> cases.mutated(entry, cases.random.nextInt(2 + entry.length() / 4))
                        + cases.pick(List.of(" ", " ", "")))
                .limit(cases.pick(List.of(600, 600, 7000)) / longest)
                .collect(Collectors.joining());
        CostModel extreme = Metric.TYPO.model(
                new CostOverrides(
                        cases.pick(List.of(700L, 1_000_000L)),
                        cases.pick(List.of(700L, 1_000_000L)),
                        null,
                        cases.pick(List.of(1L, 900L)),
                        List.of(new CostOverrides.Substitution("a", "e", 0L)),
                        List.of(new CostOverrides.ListedGap("t", cases.pick(List.of(1L, 500L)))),
                        List.of()),
                Folding.NFC,
                Work.unlimited());
        assertEveryEngineAgreesWithTheTable(
                job(
                        text,
                        entries,
                        cases.pick(List.of(cases.model(), Metric.TYPO.model(), Metric.OSA.model(), extreme)),
                        cases.pick(List.of(
                                Bound.of(1000), Bound.errorRate(BigDecimal.valueOf(cases.random.nextInt(30), 2)))),
                        cases.pick(List.of(Boundary.WORD, Boundary.ANY)),
                        cases.pick(List.of(Report.ALL, Report.DISJOINT)),
                        cases.pick(List.of(5, 100_000))),
                seed);
    }

    /** Enough entries for the plan to seek pieces with edits, in alphabets that have a bit for each symbol or do not. */
    @Property(tries = 30)
    void piecesAreFoundWithoutTheirDoubledLettersInAnyAlphabet(@ForAll long seed) {
        StringBuilder alphabet = new StringBuilder("delmnprst".repeat(30));
        IntStream.range(0, new int[] {0, 90, 400}[Math.floorMod(seed, 3)])
                .forEach(rank -> alphabet.append((char) ('一' + rank)));
        RandomCases cases = new RandomCases(seed, alphabet.toString());
        List<String> entries = Stream.generate(() -> Stream.generate(
                                () -> cases.string(1).repeat(1 + cases.random.nextInt(2)))
                        .limit(4 + cases.random.nextInt(8))
                        .collect(Collectors.joining()))
                .limit(300)
                .toList();
        String text = Stream.generate(() -> cases.mutated(
                        cases.pick(entries).replaceAll("(.)\\1", cases.pick(List.of("$1", "$0"))),
                        cases.random.nextInt(3)))
                .limit(15)
                .collect(Collectors.joining(" "));
        Bound bound = Bound.errorRate(new BigDecimal(cases.pick(List.of("0.15", "0.2", "0.3"))));
        CostModel model = cases.random.nextInt(3) > 0 ? Metric.TYPO.model() : cases.model();
        MentionJob job = job(text, entries, model, bound, Boundary.WORD, Report.ALL, 1000);
        assertThat(find(new PieceMentions(), job, Work.unlimited()))
                .isEqualTo(find(EntrySearch.plain(), job, Work.unlimited()));
    }

    @Test
    void aWordThatIsAnEntryBeatsALongerEntryWithACheapGap() {
        MentionJob job = job(
                "The cart is very old.",
                List.of("very", "every", "cart", "chart"),
                Metric.TYPO.model(),
                Bound.of(1000),
                Boundary.WORD,
                Report.DISJOINT,
                10);
        assertThat(find(new PieceMentions(), job, Work.unlimited()).matches())
                .extracting(Mentions.FoundEntry::entry)
                .containsExactly("cart", "very");
    }

    /** Steps are counted, not timed. */
    @Test
    void aSentenceCostsFarLessThanACorpusHasEntries() {
        RandomCases cases = new RandomCases(1, "abcdefghijklmnopqrstuvwxyz");
        List<String> names = Stream.generate(() -> cases.string(9) + " " + cases.string(12))
                .limit(30_000)
                .toList();
        for (Bound bound : List.of(Bound.of(0), Bound.errorRate(new BigDecimal("0.15")))) {
            MentionJob inline = job(
                    "we met " + names.get(7) + " there",
                    names,
                    Metric.LEVENSHTEIN.model(),
                    bound,
                    Boundary.WORD,
                    Report.DISJOINT,
                    10);
            MentionJob job =
                    new MentionJob(inline.text(), inline.dictionary(), inline.indexes(), true, inline.options());
            Work work = Work.unlimited();
            assertThat(Mentions.find(auto(), job, work).matches())
                    .extracting(Mentions.FoundEntry::index)
                    .containsExactly(7);
            assertThat(work.steps()).isLessThan(names.size());
        }
    }

    private static Choice<MentionJob, MentionEngine> auto() {
        return new Choice<>(new Router<>(MentionEngine.TASK, ENGINES), Router.AUTO, engine -> {});
    }

    @Property(tries = 150)
    void exactMentionsAreFoundUnderAnyFolding(@ForAll long seed) {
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
        assertEveryEngineAgreesWithTheTable(job, seed);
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
        for (Work work : List.of(Work.unlimited(), Workers.several(1))) {
            Choice<MentionJob, MentionEngine> engines = auto();
            assertThat(Mentions.find(engines, job, work).matches()).isEmpty();
            assertThat(engines.name()).isEqualTo("search-batch");
        }
        Work work = Work.unlimited();
        assertThat(new HashedMentions().find(job, 1e6, new MentionBoard(job, work), work))
                .isFalse();
        assertThat(work.steps()).isLessThan(2_000_000);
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
        Mentions.FoundEntries result =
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
