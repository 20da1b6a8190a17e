package io.nearmatch.core.search;

import static io.nearmatch.core.search.SegmentsTest.ROUTER;
import static io.nearmatch.core.search.SegmentsTest.anyModel;
import static io.nearmatch.core.search.SegmentsTest.anyOptions;
import static io.nearmatch.core.search.SegmentsTest.patterns;
import static io.nearmatch.core.search.SegmentsTest.repetitive;
import static io.nearmatch.core.search.SegmentsTest.search;
import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.core.Choice;
import io.nearmatch.core.Probe;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Router;
import io.nearmatch.core.Work;
import io.nearmatch.core.Workers;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.CostOverrides;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.search.run.PatternReader;
import io.nearmatch.core.search.run.Searcher;
import io.nearmatch.core.search.run.StreamSearch;
import io.nearmatch.core.text.Symbols;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.sequence.Residues;
import io.nearmatch.core.text.sequence.SequenceParser;
import io.nearmatch.core.text.sequence.Sequences;
import io.nearmatch.core.text.sequence.VolumeSizes;
import io.nearmatch.core.text.span.Span;
import io.nearmatch.core.text.span.SpanStyle;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Tiny volumes and windows. The reference is Sellers on the text in one piece, as in SegmentsTest. */
class StreamSearchTest {
    private static Searcher.SearchRules listing(Searcher.SearchRules any, Report report, int limit) {
        return new Searcher.SearchRules(
                any.model(),
                any.folding(),
                any.bound(),
                any.layout(),
                report,
                limit,
                any.bothStrands(),
                any.align(),
                any.spans());
    }

    private static void stream(
            String fasta,
            VolumeSizes sizes,
            Searcher.SearchRules options,
            List<String> patterns,
            ObjIntConsumer<Searcher.SpanMatch> sink,
            Work work)
            throws IOException {
        PatternReader reader = new PatternReader(options);
        StreamSearch search = new StreamSearch(
                new Choice<>(ROUTER, Router.AUTO, engine -> {}),
                patterns.stream().map(pattern -> reader.strands(pattern, work)).toList(),
                options,
                (query, refusal) -> refusal,
                work);
        SequenceParser.inVolumes(
                new StringReader(fasta),
                options.model().residues(),
                sizes,
                0,
                volume -> search.search(volume, sink),
                Work.unlimited());
    }

    /** Two letters and short words make long chains of overlapping candidates, which run through the windows' ends. */
    @Property(tries = 300)
    void aStreamGivesTheMatchesOfTheWholeInOrder(@ForAll long seed) throws IOException {
        Residues residues = seed % 7 == 0 ? Residues.PROTEIN : Residues.DNA;
        RandomCases cases = new RandomCases(seed, seed % 2 == 0 ? "AT" : "ACGT".repeat(5) + "NU");
        List<String> words = Stream.generate(() -> cases.string(cases.pick(List.of(4, 6, 9, 20))))
                .limit(2)
                .toList();
        int kind = cases.random.nextInt(5);
        String fasta = Stream.generate(() -> repetitive(cases, words, cases.random.nextInt(40), List.of("")))
                .limit(kind == 0 ? 1 : 1 + cases.random.nextInt(4))
                .map(bases -> switch (kind) {
                    case 0 -> bases;
                    case 1 -> "@é" + bases.length() + "\n" + bases + "\n+\n" + "@".repeat(bases.length()) + "\n";
                    default -> ">r" + bases.length() + "\n" + bases.replaceAll(".{37}", "$0\n") + "\n";
                })
                .collect(Collectors.joining());
        Searcher.SearchRules any = anyOptions(cases, anyModel(cases, residues), words);
        Report report = cases.pick(List.of(Report.DISJOINT, Report.DISJOINT, Report.ALL));
        List<String> patterns = patterns(cases, words, any);
        SearchText whole = new SearchText.Records(
                Sequences.parse(Symbols.of(fasta, Work.unlimited()), residues, Work.unlimited()));
        List<Searcher.SpanMatches> expected = search(
                        List.of(whole), listing(any, report, 1_000_000), "sellers", patterns, Work.unlimited())
                .results();

        List<Span> inOrder = new ArrayList<>();
        List<List<Searcher.SpanMatch>> found = Stream.<List<Searcher.SpanMatch>>generate(ArrayList::new)
                .limit(patterns.size())
                .toList();
        stream(
                fasta,
                new VolumeSizes(cases.pick(List.of(1, 100, 1 << 20)), 0, cases.pick(List.of(5, 37, 128)), true),
                listing(any, report, cases.pick(List.of(1, 30, 1000))),
                patterns,
                (match, query) -> {
                    inOrder.add(match.span());
                    found.get(query).add(match);
                },
                seed % 3 == 0 ? Workers.several(seed) : Work.unlimited());

        assertThat(inOrder)
                .isSortedAccordingTo(Comparator.<Span>comparingInt(span ->
                                span.source() == null ? 0 : span.source().index())
                        .thenComparingLong(Span::start)
                        .thenComparingLong(span -> -span.end()));
        for (int query = 0; query < patterns.size(); query++) {
            assertThat(found.get(query)).hasSameSizeAs(expected.get(query).matches());
            assertThat(Set.copyOf(found.get(query))
                            .equals(Set.copyOf(expected.get(query).matches())))
                    .as("%s, %s: %s in %s", report, any, patterns.get(query), fasta)
                    .isTrue();
        }
    }

    @Test
    void aStreamHoldsNeitherARecordNorItsMatches() throws IOException {
        Searcher.SearchRules options = new Searcher.SearchRules(
                Metric.LEVENSHTEIN.sequenceModel(Residues.DNA, CostOverrides.NONE, Work.unlimited()),
                Folding.NFC,
                Bound.of(0),
                Layout.FREE,
                Report.DISJOINT,
                1000,
                false,
                false,
                SpanStyle.USUAL);
        Probe probe = new Probe();
        long[] next = {2_000_000};

        stream(
                ">gap, then a run\n" + "N".repeat(2_000_000) + "A".repeat(700_000),
                new VolumeSizes(1 << 18, 0, 1 << 16, true),
                options,
                List.of("AAAAAAA"),
                (match, query) -> {
                    assertThat(match.span().start()).isEqualTo(next[0]);
                    next[0] = match.span().end();
                },
                new Work(probe));

        assertThat(next[0]).isEqualTo(2_700_000);
        assertThat(probe.peakBytes()).isLessThan(1_500_000);
    }
}
