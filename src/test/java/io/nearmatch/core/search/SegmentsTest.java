package io.nearmatch.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.core.Choice;
import io.nearmatch.core.Engine;
import io.nearmatch.core.Engines;
import io.nearmatch.core.Probe;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Router;
import io.nearmatch.core.Work;
import io.nearmatch.core.Workers;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostKind;
import io.nearmatch.core.cost.CostModel;
import io.nearmatch.core.cost.CostOverrides;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.duplicates.Criteria;
import io.nearmatch.core.duplicates.DuplicateFinder;
import io.nearmatch.core.duplicates.Greedy;
import io.nearmatch.core.search.run.PatternReader;
import io.nearmatch.core.search.run.SearchRun;
import io.nearmatch.core.search.run.Searcher;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.sequence.Residues;
import io.nearmatch.core.text.sequence.SequenceParser;
import io.nearmatch.core.text.sequence.Sequences;
import io.nearmatch.core.text.sequence.VolumeSizes;
import io.nearmatch.core.text.span.Boundary;
import io.nearmatch.core.text.span.FoldedText;
import io.nearmatch.core.text.span.OffsetUnit;
import io.nearmatch.core.text.span.SpanStyle;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * A text in tiny segments and volumes, on one worker and on several. The reference is Sellers on the text in one piece,
 * which SearchEnginesTest and LayoutTest hold to the definition.
 */
class SegmentsTest {
    private static final List<SearchEngine> ENGINES = Engines.of(SearchEngine.class);
    static final Router<SearchJob, SearchEngine> ROUTER = new Router<>(SearchEngine.TASK, ENGINES);

    record Answer(String algorithm, List<Searcher.SpanMatches> results, long filledCells) {}

    static Answer search(
            List<? extends SearchText> volumes,
            Searcher.SearchRules options,
            String algorithm,
            List<String> patterns,
            Work work) {
        Searcher searcher = new Searcher(volumes, options, work);
        List<Searcher.StrandNeedles> queries =
                patterns.stream().map(searcher::prepare).toList();
        try (SearchRun run = searcher.start(new Choice<>(ROUTER, algorithm, engine -> {}), queries)) {
            List<Searcher.SpanMatches> results = run.results();
            return new Answer(run.algorithm(), results, work.filledCells());
        }
    }

    private static List<SearchText.Records> volumes(String fasta, Residues residues, VolumeSizes sizes) {
        List<SearchText.Records> volumes = new ArrayList<>();
        try {
            SequenceParser.inVolumes(
                    new StringReader(fasta),
                    residues,
                    sizes,
                    0,
                    volume -> volumes.add(new SearchText.Records(
                            volume,
                            new Haystack(
                                    volume.codes(), volume.recordStarts(), residues == Residues.DNA, sizes.segment()))),
                    Work.unlimited());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return volumes;
    }

    /** Near copies of a few words, runs of one letter, and noise. */
    static String repetitive(RandomCases cases, List<String> words, int pieces, List<String> blanks) {
        return Stream.generate(() -> switch (cases.random.nextInt(8)) {
                            case 0 -> cases.string(1).repeat(cases.random.nextInt(60));
                            case 1, 2 -> cases.string(cases.random.nextInt(cases.pick(List.of(10, 300))));
                            default -> cases.mutated(cases.pick(words), cases.random.nextInt(3));
                        }
                        + cases.pick(blanks))
                .limit(pieces)
                .collect(Collectors.joining());
    }

    private static List<String> words(RandomCases cases) {
        return Stream.generate(() -> cases.string(cases.pick(List.of(6, 9, 20, 20, 70))))
                .limit(3)
                .toList();
    }

    static Searcher.SearchRules anyOptions(RandomCases cases, CostModel model, List<String> words) {
        boolean prose = model.residues() == null;
        boolean gapped = cases.random.nextInt(3) == 0;
        RecordEnds ends = prose ? RecordEnds.FREE : RecordEndsTest.anyEnds(cases);
        Layout layout = cases.random.nextInt(3) == 0 || ends.rule() == RecordEnds.Rule.OVERHANG
                ? new Layout(Boundary.ANY, null, 0, 0, null, false, null, ends)
                : new Layout(
                        prose ? cases.pick(List.of(Boundary.values())) : Boundary.ANY,
                        gapped
                                ? new Layout.Gap(
                                        "_",
                                        cases.random.nextInt(3),
                                        cases.pick(List.of(4, 90, 1000)),
                                        cases.pick(List.of(1000L, Bound.UNBOUNDED)))
                                : null,
                        cases.pick(List.of(0, 0, 2)),
                        cases.pick(List.of(0, 0, 3)),
                        prose && cases.random.nextInt(3) == 0
                                ? new Layout.Context(cases.pick(words), cases.pick(words))
                                : null,
                        prose && cases.random.nextInt(3) == 0,
                        !gapped && model.kind() == CostKind.LEVENSHTEIN && cases.random.nextBoolean()
                                ? LayoutTest.anyEditLimits(cases)
                                : null,
                        ends);
        return new Searcher.SearchRules(
                model,
                Folding.NFC,
                Bound.of(cases.pick(List.of(0L, 1000L, 2000L, 2500L))),
                layout,
                cases.pick(List.of(Report.values())),
                cases.pick(List.of(1, 4, 1000)),
                model.residues() == Residues.DNA && cases.random.nextBoolean(),
                cases.random.nextBoolean(),
                new SpanStyle(OffsetUnit.UTF8, prose, layout.boundary() == Boundary.LINE));
    }

    static CostModel anyModel(RandomCases cases, Residues residues) {
        return cases.pick(Metric.BUILT_IN.subList(0, 4))
                .sequenceModel(
                        residues,
                        cases.random.nextInt(4) == 0 ? cases.overrides() : CostOverrides.NONE,
                        Work.unlimited());
    }

    /** Those that the options allow. */
    static List<String> patterns(RandomCases cases, List<String> words, Searcher.SearchRules options) {
        List<String> patterns = new ArrayList<>();
        for (int i = cases.pick(List.of(1, 1, 6)); i > 0; i--) {
            String pattern = cases.pick(words) + (options.layout().gap() == null ? "" : "_" + cases.pick(words));
            try {
                new PatternReader(options).strands(pattern, Work.unlimited());
                patterns.add(pattern);
            } catch (Refusal refusal) {
                assertThat(refusal.detail()).containsAnyOf("everywhere", "exact");
            }
        }
        Assume.that(!patterns.isEmpty());
        return patterns;
    }

    private static void check(
            long seed,
            RandomCases cases,
            List<String> words,
            CostModel model,
            SearchText whole,
            Supplier<List<? extends SearchText>> cut) {
        Searcher.SearchRules options = anyOptions(cases, model, words);
        Searcher searcher = new Searcher(whole, options, Work.unlimited());
        List<String> patterns = patterns(cases, words, options);
        List<SearchJob> jobs = patterns.stream()
                .map(pattern -> searcher.job(searcher.prepare(pattern), 1))
                .toList();
        List<Searcher.SpanMatches> expected = search(List.of(whole), options, "sellers", patterns, Work.unlimited())
                .results();
        Stream.concat(
                        Stream.of(Router.AUTO),
                        ENGINES.stream()
                                .filter(engine -> jobs.stream().allMatch(engine::supports))
                                .map(Engine::name))
                .forEach(algorithm -> {
                    Answer alone = search(cut.get(), options, algorithm, patterns, Work.unlimited());
                    assertThat(alone.results()).as("%s, %s", algorithm, options).isEqualTo(expected);
                    assertThat(search(cut.get(), options, algorithm, patterns, Workers.several(seed)))
                            .isEqualTo(alone);
                });
    }

    @Property(tries = 60)
    void sequencesGiveTheSameInAnyVolumesAndSegments(@ForAll long seed) {
        Residues residues = seed % 5 == 0 ? Residues.PROTEIN : Residues.DNA;
        RandomCases cases = new RandomCases(
                seed, residues == Residues.DNA ? "ACGT".repeat(seed % 2 == 0 ? 40 : 5) + "NRU" : "ACDEFGHIKLX");
        List<String> words = words(cases);
        String fasta = Stream.generate(() -> ">r" + cases.random.nextInt(9) + "\n"
                        + repetitive(cases, words, cases.random.nextInt(12), List.of("", "", "", "NNNNNNNNN")) + "\n")
                .limit(1 + cases.random.nextInt(5))
                .collect(Collectors.joining());
        VolumeSizes sizes = new VolumeSizes(
                cases.pick(List.of(1, 400, 1 << 20)),
                cases.pick(List.of(0, 0, 300, 1 << 20)),
                cases.pick(List.of(37, 128, 301)),
                false);
        CostModel model = anyModel(cases, residues);
        SearchText whole = new SearchText.Records(
                Sequences.parse(Symbols.of(fasta, Work.unlimited()), residues, Work.unlimited()));
        check(seed, cases, words, model, whole, () -> volumes(fasta, residues, sizes));
    }

    @Property(tries = 40)
    void proseGivesTheSameInAnySegments(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed, seed % 3 == 0 ? "ab東é" : "abcdefg");
        List<String> words = words(cases);
        String text = repetitive(cases, words, 25, List.of(" ", " ", ", ", "\n", ""));
        FoldedText folded = Folding.NFC.prepare(Symbols.of(text, Work.unlimited()), Work.unlimited());
        int segment = cases.pick(List.of(37, 128, 301));
        check(
                seed,
                cases,
                words,
                cases.random.nextBoolean() ? cases.model() : Metric.LEVENSHTEIN.model(),
                new SearchText.Prose(folded),
                () -> List.of(new SearchText.Prose(
                        folded, new Haystack(folded.symbols(), folded.recordStarts(), false, segment))));
    }

    @Property(tries = 60)
    void nearDuplicatesAreTheSameInAnySegments(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed, "abcdefghijklmnop");
        List<String> words = words(cases);
        Work work = Work.unlimited();
        FoldedText folded = Folding.NFC.prepare(Symbols.of(repetitive(cases, words, 60, List.of(" ", "")), work), work);
        Haystack cut = new Haystack(folded.symbols(), folded.recordStarts(), false, cases.pick(List.of(37, 128, 301)));
        BigDecimal similarity = new BigDecimal(cases.pick(List.of("0.6", "0.8", "0.95")));
        DuplicateFinder.Wanted wanted = new DuplicateFinder.Wanted(
                Folding.NFC, new Criteria(similarity, null, null, null, null, true), 1000, SpanStyle.USUAL);
        DuplicateFinder whole = new DuplicateFinder(new Greedy(), new SearchText.Prose(folded), null, wanted, work);
        DuplicateFinder inSegments = new DuplicateFinder(
                new Greedy(), new SearchText.Prose(folded, cut), null, wanted, Workers.several(seed));
        DuplicateFinder.FoldedPattern pattern = whole.prepare(cases.pick(words));
        assertThat(inSegments.find(pattern)).isEqualTo(whole.find(pattern));
    }

    @Test
    void hitsEverywhereGiveATruncatedAnswerInLittleMemory() {
        RandomCases cases = new RandomCases(1, "ACGT");
        String unit = "GATTACAGGCTA";
        String fasta = ">plain\n" + cases.string(400_000) + "\n>satellite\n" + unit.repeat(400_000);
        List<SearchText.Records> volumes = volumes(fasta, Residues.DNA, new VolumeSizes(1 << 30, 0, 1 << 16, false));
        volumes.forEach(volume -> volume.haystack().index(Work.unlimited()));
        Searcher.SearchRules options = new Searcher.SearchRules(
                Metric.LEVENSHTEIN.sequenceModel(Residues.DNA, CostOverrides.NONE, Work.unlimited()),
                Folding.NFC,
                Bound.of(2000),
                new Layout(Boundary.ANY, null, 0, 3, null),
                Report.ALL,
                100,
                true,
                true,
                SpanStyle.USUAL);
        Probe probe = new Probe();

        // Its one mismatch means that no hit is so good as to end the search.
        Searcher.SpanMatches result = search(
                        volumes, options, Router.AUTO, List.of("GATTCCAGGCTAGATTACAGG"), new Work(probe))
                .results()
                .get(0);

        assertThat(result.truncated()).isTrue();
        assertThat(result.matches()).hasSize(100).allMatch(match -> match.distance() == 1000);
        assertThat(result.matches().get(99).span().start()).isEqualTo(99L * unit.length());
        assertThat(probe.peakBytes()).isLessThan(2_000_000);
    }
}
