package io.nearmatch.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nearmatch.core.Alignments;
import io.nearmatch.core.Engines;
import io.nearmatch.core.Probe;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.search.PlainSearch.Found;
import io.nearmatch.core.search.filter.VectorEdits;
import io.nearmatch.core.search.run.Searcher;
import io.nearmatch.core.search.scan.Myers;
import io.nearmatch.core.search.scan.RabinKarp;
import io.nearmatch.core.search.scan.Sellers;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.sequence.Dna;
import io.nearmatch.core.text.sequence.Residues;
import io.nearmatch.core.text.sequence.Sequences;
import io.nearmatch.core.text.span.SpanStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SearchEnginesTest {
    private static final List<SearchEngine> ENGINES = Engines.of(SearchEngine.class);

    private static Searcher searcher(String text, CostModel model, long bound, Report report, int limit, Work work) {
        Symbols symbols = Symbols.of(text, work);
        SearchText prepared = model.residues() != null
                ? new SearchText.Records(Sequences.parse(symbols, model.residues(), work))
                : new SearchText.Prose(Folding.NFC.prepare(symbols, work));
        return new Searcher(
                prepared,
                new Searcher.SearchRules(
                        model,
                        Folding.NFC,
                        Bound.of(bound),
                        Layout.FREE,
                        report,
                        limit,
                        model.residues() == Residues.DNA,
                        limit == 3,
                        SpanStyle.USUAL),
                work);
    }

    private static Searcher.StrandNeedles queryOrSkip(Searcher searcher, String pattern) {
        try {
            return searcher.prepare(pattern);
        } catch (Refusal refusal) {
            assertThat(refusal).hasMessageContaining("everywhere");
            Assume.that(false);
            throw refusal;
        }
    }

    private static Found found(Searcher.SpanMatch match) {
        return new Found((int) match.span().start(), (int) match.span().end(), match.distance());
    }

    private static void assertAllAgree(
            String text, String pattern, CostModel model, long bound, Report report, int limit) {
        Searcher searcher = searcher(text, model, bound, report, limit, Work.unlimited());
        Searcher.StrandNeedles query = queryOrSkip(searcher, pattern);
        List<Found> ranked = PlainSearch.matches(
                text.codePoints().toArray(),
                query.plus().symbols(),
                query.plus().costs(),
                bound,
                report);
        List<Found> expected = ranked.stream()
                .limit(limit)
                .sorted(Comparator.comparingInt(Found::end))
                .toList();
        for (SearchEngine engine : ENGINES) {
            if (engine.supports(searcher.job(query, 1))) {
                Searcher.SpanMatches result = searcher.search(engine, query);
                assertThat(result.matches().stream()
                                .map(SearchEnginesTest::found)
                                .toList())
                        .as("%s, %s within %d, %s: %s", engine.name(), model.metricName(), bound, report, pattern)
                        .isEqualTo(expected);
                assertThat(result.truncated()).isEqualTo(ranked.size() > limit);
                result.matches().stream()
                        .filter(match -> match.alignment() != null)
                        .forEach(match -> Alignments.assertValid(
                                match.alignment(),
                                match.span().text(),
                                pattern,
                                query.plus().costs(),
                                match.distance()));
            }
        }
    }

    private static String planted(RandomCases cases, String pattern, int copies, int edits, int filler) {
        StringBuilder text = new StringBuilder();
        for (int copy = 0; copy < copies; copy++) {
            text.append(cases.string(cases.random.nextInt(3) == 0 ? 0 : cases.random.nextInt(filler)));
            text.append(cases.mutated(pattern, cases.random.nextInt(edits + 1)));
        }
        return text + cases.string(cases.random.nextInt(2) * cases.random.nextInt(filler));
    }

    @Property(tries = 1200)
    void everyEngineFindsTheTextbookMatches(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        String pattern = cases.string(Math.min(65, cases.length()));
        String text = planted(cases, pattern, cases.random.nextInt(4), 3, 50);
        assertAllAgree(
                text,
                pattern,
                cases.model(),
                cases.bound(),
                cases.pick(List.of(Report.values())),
                cases.pick(List.of(1, 3, 1000)));
    }

    @Property(tries = 60)
    void repetitiveTextKeepsTheFirstRankedMatches(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        String period = cases.string(1 + cases.random.nextInt(3));
        String pattern = cases.mutated(period.repeat(5), cases.random.nextInt(3));
        String text = cases.mutated(period.repeat(2500), cases.random.nextInt(6)) + cases.mutated(pattern, 1);
        assertAllAgree(
                text,
                pattern,
                cases.model(),
                cases.pick(List.of(0L, 1000L, 2000L)),
                cases.pick(List.of(Report.values())),
                cases.pick(List.of(1, 3, 40)));
    }

    /** Sellers, which the properties above hold to the definition, is the reference where that would be too slow. */
    @Property(tries = 100)
    void longTextsAndPatternsCrossEveryLaneAndBlock(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed);
        int m = cases.pick(List.of(9, 23, 64, 65, 150, 400));
        String pattern = cases.string(m);
        int edits = cases.pick(List.of(0, 1, m / 8, m / 5));
        String text = planted(cases, pattern, 12, edits + 1, cases.pick(List.of(100, 514, 8000)));
        CostModel model = cases.random.nextBoolean()
                ? cases.pick(List.of(Metric.LEVENSHTEIN, Metric.HAMMING, Metric.OSA))
                        .model()
                : cases.model();
        Searcher searcher =
                searcher(text, model, edits * 1000L, m < 100 ? Report.ALL : Report.DISJOINT, 50, Work.unlimited());
        Searcher.StrandNeedles query = queryOrSkip(searcher, pattern);
        Assume.that(m < 100
                || model.isBuiltIn() && model.kind() != Metric.KEYBOARD.model().kind());
        Searcher.SpanMatches expected = searcher.search(new Sellers(), query);
        for (SearchEngine engine : ENGINES) {
            if (engine.supports(searcher.job(query, 1))) {
                assertThat(searcher.search(engine, query)).as(engine.name()).isEqualTo(expected);
            }
        }
    }

    @Property(tries = 150)
    void dnaIsSearchedPerRecordAndStrand(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed, "ACGTACGTACGTacgtNRY");
        String pattern = cases.random.nextBoolean()
                ? cases.string(5 + cases.random.nextInt(70))
                : new RandomCases(seed, "ACGT").string(8);
        List<String> records = List.of(planted(cases, pattern, 2, 2, 60), "", planted(cases, pattern, 1, 2, 9));
        StringBuilder fasta = new StringBuilder();
        for (int r = 0; r < records.size(); r++) {
            fasta.append(">r")
                    .append(r)
                    .append(" note\r\n")
                    .append(records.get(r).replaceAll(".{17}", "$0\r\n"))
                    .append('\n');
        }
        CostModel model = cases.pick(Metric.BUILT_IN).sequenceModel(Residues.DNA, cases.overrides(), Work.unlimited());
        long bound = cases.random.nextInt(4) * 1000L;
        Report report = cases.pick(List.of(Report.ALL, Report.DISJOINT));
        Searcher searcher = searcher(fasta.toString(), model, bound, report, 1000, Work.unlimited());
        Searcher.StrandNeedles query = queryOrSkip(searcher, pattern);
        List<String> expected = new ArrayList<>();
        for (int r = 0; r < records.size(); r++) {
            int[] bases = records.get(r).chars().map(Dna::code).toArray();
            for (Needle strand : List.of(query.plus(), query.minus())) {
                for (Found found : PlainSearch.matches(bases, strand.symbols(), strand.costs(), bound, report)) {
                    expected.add("r" + r + " " + found + " " + (strand == query.minus()));
                }
            }
        }
        for (SearchEngine engine : ENGINES) {
            if (engine.supports(searcher.job(query, 1))) {
                assertThat(searcher.search(engine, query).matches().stream()
                                .map(match ->
                                        match.span().source().name() + " " + found(match) + " " + match.minusStrand()))
                        .as(engine.name())
                        .containsExactlyInAnyOrderElementsOf(expected);
            }
        }
    }

    @Property(tries = 70)
    void anXInAProteinPatternMatchesEveryLetter(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed, "MKVLAQ*".repeat(2) + "X");
        String pattern = cases.string(4 + cases.length());
        String protein = planted(cases, pattern.replace('X', 'W'), 2, 2, cases.pick(List.of(20, 400)));
        CostModel model =
                cases.pick(Metric.BUILT_IN).sequenceModel(Residues.PROTEIN, cases.overrides(), Work.unlimited());
        long bound = cases.random.nextInt(4) * 1000L;
        Searcher searcher =
                searcher(protein.toLowerCase(Locale.ROOT), model, bound, Report.ALL, 9999, Work.unlimited());
        Searcher.StrandNeedles query = queryOrSkip(searcher, pattern);
        assertThat(query.plus().costs().substitute('W', 'X')).isZero();
        assertThat(query.plus().costs().matches('X', 'W')).isFalse();
        List<Found> expected = PlainSearch.matches(
                protein.chars().toArray(),
                pattern.chars().toArray(),
                query.plus().costs(),
                bound,
                Report.ALL);
        for (SearchEngine engine : ENGINES) {
            if (engine.supports(searcher.job(query, 1))) {
                assertThat(searcher.search(engine, query).matches().stream().map(SearchEnginesTest::found))
                        .as(engine.name())
                        .containsExactlyInAnyOrderElementsOf(expected);
            }
        }
    }

    @Test
    void aCommonSuffixDoesNotHideTheMatch() {
        RandomCases cases = new RandomCases(3, "CGT");
        String pattern = cases.string(40) + "A".repeat(60);
        String text = (cases.string(700) + "A".repeat(100)).repeat(100) + pattern;
        Searcher searcher = searcher(text, Metric.LEVENSHTEIN.model(), 2000, Report.DISJOINT, 10, Work.unlimited());
        assertThat(searcher.search(VectorEdits.levenshtein(), searcher.prepare(pattern)).matches().stream()
                        .map(SearchEnginesTest::found))
                .containsExactly(new Found(80_000, 80_100, 0));
    }

    @Test
    void aMillionCandidatesDoNotPileUp() {
        Probe probe = new Probe();
        Searcher searcher =
                searcher("ab".repeat(500_000), Metric.LEVENSHTEIN.model(), 2000, Report.DISJOINT, 10, new Work(probe));
        assertThat(searcher.search(new Myers(), searcher.prepare("ababaababab")).truncated())
                .isTrue();
        assertThat(probe.peakBytes()).isLessThan(1_200_000);
    }

    @Test
    void theRollingHashDependsOnEverySymbolAndHitsAreVerified() {
        RabinKarp engine = new RabinKarp();
        assertThat("Xsame ending".chars().asLongStream().reduce(0, (hash, c) -> engine.append(hash, (int) c)))
                .isNotEqualTo(
                        "Ysame ending".chars().asLongStream().reduce(0, (hash, c) -> engine.append(hash, (int) c)));
        // With base 1 every anagram collides.
        Searcher searcher = searcher("bca cab abc", Metric.LEVENSHTEIN.model(), 0, Report.ALL, 10, Work.unlimited());
        assertThat(searcher.search(new RabinKarp(1), searcher.prepare("abc")).matches().stream()
                        .map(SearchEnginesTest::found))
                .containsExactly(new Found(8, 11, 0));
    }

    @Test
    void everyEngineStopsWhenTold() {
        // Long enough for three checkpoints even where only samples are read.
        String text = new RandomCases(1, "ACGT").string(8_000_000);
        for (SearchEngine engine : ENGINES) {
            Needle needle = Needle.of(
                    "ACGTTGCA".repeat(4).chars().toArray(), Metric.LEVENSHTEIN.model(), Bound.of(0), Work.unlimited());
            Haystack haystack = new Haystack(Symbols.of(text, Work.unlimited()));
            SearchEngine.Ends ignored = new SearchEngine.Ends() {
                @Override
                public void accept(int end, long distance) {}

                @Override
                public long ceiling() {
                    return Long.MAX_VALUE;
                }
            };
            assertThatThrownBy(() -> engine.search(haystack, needle, ignored, new Work(new Probe(2))))
                    .as(engine.name())
                    .hasMessage("stopped");
        }
    }
}
