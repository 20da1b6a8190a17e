package io.nearmatch.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostOverrides;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.duplicates.Criteria;
import io.nearmatch.core.duplicates.DuplicateEngine;
import io.nearmatch.core.duplicates.DuplicateFinder;
import io.nearmatch.core.duplicates.TextWords;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.mentions.MentionEngine;
import io.nearmatch.core.mentions.MentionJob;
import io.nearmatch.core.mentions.Mentions;
import io.nearmatch.core.search.Layout;
import io.nearmatch.core.search.Report;
import io.nearmatch.core.search.SearchEngine;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.search.run.Searcher;
import io.nearmatch.core.text.Documents;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.fold.Ignore;
import io.nearmatch.core.text.span.Boundary;
import io.nearmatch.core.text.span.OffsetUnit;
import io.nearmatch.core.text.span.Span;
import io.nearmatch.core.text.span.SpanStyle;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A folder gives what its files give one by one. The files are cut from one text, so matches would cross them. */
class DocumentFolderTest {
    private static final Work WORK = Work.unlimited();
    private static final int LIMIT = 100_000;

    private record Found(Span span, Object rest) {}

    private static final class Case {
        final RandomCases cases;
        final List<String> files = new ArrayList<>();
        final String pattern;
        final Folding folding;

        Case(long seed) {
            cases = new RandomCases(seed, "aaabbbcA   \n-.\u0301東");
            pattern = "a" + cases.string(3 + cases.random.nextInt(9)) + "b";
            StringBuilder text = new StringBuilder();
            for (int copy = 0; copy < 8; copy++) {
                text.append(cases.mutated(pattern, cases.random.nextInt(3)))
                        .append(cases.string(cases.random.nextInt(4)));
            }
            for (int from = 0, to; from < text.length(); from = to) {
                to = Math.min(text.length(), from + cases.random.nextInt(cases.pick(List.of(3, 30, 30))));
                files.add(text.substring(from, to));
            }
            folding = Folding.of(
                    cases.random.nextBoolean(),
                    Stream.of(Ignore.values())
                            .filter(kind ->
                                    kind != Ignore.WORD_ORDER && kind != Ignore.SCRIPT && cases.random.nextInt(4) == 0)
                            .toList());
        }

        SpanStyle style(Boundary boundary) {
            return new SpanStyle(cases.pick(List.of(OffsetUnit.values())), true, boundary == Boundary.LINE);
        }

        Searcher.SearchRules options(Layout layout) {
            Metric metric = cases.random.nextBoolean() ? Metric.TYPO : cases.pick(Metric.BUILT_IN);
            return new Searcher.SearchRules(
                    metric.model(CostOverrides.NONE, folding, WORK),
                    folding,
                    Bound.of(cases.pick(List.of(0L, 1000L, 1500L, 2000L))),
                    layout,
                    cases.pick(List.of(Report.ALL, Report.DISJOINT)),
                    LIMIT,
                    false,
                    false,
                    style(layout.boundary()));
        }

        void assertSameAsFileByFile(String engine, Function<SearchText.Prose, Stream<Found>> finder) {
            Documents.Builder folder = new Documents.Builder(WORK);
            List<Found> expected = new ArrayList<>();
            for (int i = 0; i < files.size(); i++) {
                Span.Source source = new Span.Source("file" + i, i);
                folder.add(source.name(), files.get(i));
                finder.apply(new SearchText.Prose(folding.prepare(Symbols.of(files.get(i), WORK), WORK)))
                        .forEach(found -> {
                            Span span = found.span();
                            expected.add(new Found(
                                    new Span(span.start(), span.end(), span.text(), span.lines(), source),
                                    found.rest()));
                        });
            }
            SearchText.Prose whole = new SearchText.Prose(folding.prepare(folder.build(), WORK));
            whole.haystack().index(WORK);
            assertThat(finder.apply(whole)).as(engine).containsExactlyElementsOf(expected);
        }
    }

    @Property(tries = 400)
    void inSearch(@ForAll long seed) {
        Case given = new Case(seed);
        RandomCases cases = given.cases;
        boolean gaps = cases.random.nextInt(3) == 0;
        Searcher.SearchRules options = given.options(new Layout(
                cases.pick(List.of(Boundary.values())),
                gaps ? new Layout.Gap("c", cases.random.nextInt(2), 20) : null,
                cases.random.nextInt(4) / 3,
                cases.random.nextInt(4) / 3,
                cases.random.nextBoolean() ? new Layout.Context(cases.string(4), cases.string(4)) : null));
        Searcher alone =
                new Searcher(new SearchText.Prose(Folding.NFC.prepare(Symbols.of("", WORK), WORK)), options, WORK);
        Assume.that(isAccepted(alone, given.pattern));
        Searcher.StrandNeedles query = alone.prepare(given.pattern);
        for (SearchEngine engine : Engines.of(SearchEngine.class)) {
            if (engine.supports(alone.job(query, 1))) {
                given.assertSameAsFileByFile(
                        engine.name(),
                        text -> new Searcher(text, options, WORK)
                                .search(engine, query).matches().stream()
                                        .map(match -> new Found(match.span(), match.distance())));
            }
        }
    }

    private static boolean isAccepted(Searcher searcher, String pattern) {
        try {
            searcher.prepare(pattern);
            return true;
        } catch (Refusal refusal) {
            assertThat(refusal).hasMessageContaining("everywhere");
            return false;
        }
    }

    @Property(tries = 200)
    void inMentions(@ForAll long seed) {
        Case given = new Case(seed);
        Searcher.SearchRules options = given.options(Layout.within(given.cases.pick(List.of(Boundary.values()))));
        Dictionary entries = new Dictionary(List.of(given.pattern, "ab", "aab a", "bba"), given.folding, WORK);
        SearchText.Prose empty = new SearchText.Prose(Folding.NFC.prepare(Symbols.of("", WORK), WORK));
        for (MentionEngine engine : Engines.of(MentionEngine.class)) {
            if (engine.supports(new MentionJob(empty, entries, Indexes.own(WORK), false, options))) {
                given.assertSameAsFileByFile(
                        engine.name(),
                        text -> Mentions.find(
                                        Choice.only(engine),
                                        new MentionJob(text, entries, Indexes.own(WORK), false, options),
                                        WORK)
                                .matches()
                                .stream()
                                .map(match -> new Found(match.span(), List.of(match.distance(), match.index()))));
            }
        }
    }

    @Property(tries = 200)
    void inNearDuplicates(@ForAll long seed) {
        Case given = new Case(seed);
        RandomCases cases = given.cases;
        BigDecimal similarity = new BigDecimal(cases.pick(List.of("0.6", "0.8", "0.95")));
        Criteria criteria = new Criteria(similarity, null, null, null, null, cases.random.nextBoolean());
        DuplicateFinder.Wanted options =
                new DuplicateFinder.Wanted(given.folding, criteria, LIMIT, given.style(Boundary.ANY));
        boolean byWords = cases.random.nextBoolean();
        for (DuplicateEngine engine : Engines.of(DuplicateEngine.class)) {
            given.assertSameAsFileByFile(engine.name(), text -> {
                TextWords words = byWords ? new TextWords(text.haystack(), WORK) : null;
                DuplicateFinder finder = new DuplicateFinder(engine, text, words, options, WORK);
                return finder.find(finder.prepare(given.pattern)).matches().stream()
                        .map(match -> new Found(match.span(), List.of(match.score(), match.similarity())));
            });
        }
    }
}
