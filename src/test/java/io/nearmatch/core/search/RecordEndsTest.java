package io.nearmatch.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.core.PlainDistance;
import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.CostOverrides;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.distance.EditStep;
import io.nearmatch.core.search.PlainLayouts.Found;
import io.nearmatch.core.search.run.Searcher;
import io.nearmatch.core.text.sequence.Residues;
import io.nearmatch.core.text.span.Boundary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Layouts in sequences: they keep to records and turn with the strand, and anchors, circles and overhangs are as defined. */
class RecordEndsTest {
    static RecordEnds anyEnds(RandomCases cases) {
        boolean atStart = cases.random.nextBoolean();
        return cases.pick(List.of(
                RecordEnds.FREE,
                RecordEnds.CIRCULAR,
                new RecordEnds(RecordEnds.Rule.ANCHOR, atStart, !atStart, 0),
                new RecordEnds(
                        RecordEnds.Rule.OVERHANG,
                        atStart,
                        !atStart || cases.random.nextBoolean(),
                        1 + cases.random.nextInt(4))));
    }

    @Property(tries = 600)
    void bothStrandsGiveTheDefinedCandidates(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed, seed % 2 == 0 ? "AT" : "ACGT");
        RecordEnds ends = anyEnds(cases);
        Metric metric = cases.pick(Metric.BUILT_IN.subList(0, 4));
        boolean bare = ends.rule() == RecordEnds.Rule.OVERHANG;
        boolean gapped = !bare && cases.random.nextBoolean();
        Layout layout = new Layout(
                Boundary.ANY,
                gapped ? LayoutTest.anyGap(cases) : null,
                bare ? 0 : LayoutTest.anyExactEnd(cases),
                bare ? 0 : LayoutTest.anyExactEnd(cases),
                null,
                false,
                !bare && !gapped && metric == Metric.LEVENSHTEIN ? LayoutTest.anyEditLimits(cases) : null,
                ends);
        List<String> parts =
                List.of(cases.string(1 + cases.random.nextInt(6)), cases.string(1 + cases.random.nextInt(6)));
        String pattern = String.join(gapped ? "..." : "", parts);
        List<String> records = Stream.generate(() -> Stream.generate(
                                () -> cases.mutated(cases.pick(parts), cases.random.nextInt(4) / 3)
                                        + cases.string(cases.random.nextInt(3) / 2))
                        .limit(cases.random.nextInt(6))
                        .collect(Collectors.joining()))
                .limit(3)
                .toList();
        long bound = cases.random.nextInt(4) * 1000L;
        Searcher searcher = LayoutTest.searcher(
                IntStream.range(0, records.size())
                        .mapToObj(record -> ">r" + record + "\n" + records.get(record) + "\n")
                        .collect(Collectors.joining()),
                metric.sequenceModel(Residues.DNA, CostOverrides.NONE, Work.unlimited()),
                bound,
                layout,
                Report.ALL,
                1000,
                Work.unlimited());
        LayoutTest.queryOrSkip(searcher, pattern);

        Layout turned = new Layout(
                Boundary.ANY,
                layout.gap(),
                layout.exactSuffix(),
                layout.exactPrefix(),
                null,
                false,
                layout.maxEdits(),
                ends.on(true));
        List<String> expected = new ArrayList<>();
        for (String record : records) {
            candidates(record, pattern, layout, metric, bound).forEach(found -> expected.add(found + "+"));
            candidates(record, opposite(pattern), turned, metric, bound).forEach(found -> expected.add(found + "-"));
        }
        List<Searcher.SpanMatch> matches = LayoutTest.auto(searcher, pattern).matches();
        assertThat(matches.stream().map(RecordEndsTest::describe))
                .as("%s within %d, %s: %s in %s", metric, bound, layout, pattern, records)
                .containsExactlyInAnyOrderElementsOf(expected);
        assertThat(matches)
                .allMatch(match ->
                        match.alignment().stream().mapToLong(EditStep::cost).sum() == match.distance());
    }

    private static String describe(Searcher.SpanMatch match) {
        return new Found((int) match.span().start(), (int) match.span().end(), match.distance())
                + (match.overhang() == null
                        ? ""
                        : " of " + (match.overhang().to() - match.overhang().from()))
                + (match.minusStrand() ? "-" : "+");
    }

    private static String opposite(String pattern) {
        StringBuilder complement = new StringBuilder();
        pattern.chars().forEach(base -> complement.append("TGCA.".charAt("ACGT.".indexOf(base))));
        return complement.reverse().toString();
    }

    private static List<String> candidates(String record, String pattern, Layout layout, Metric metric, long bound) {
        RecordEnds ends = layout.ends();
        List<String> found = new ArrayList<>();
        if (ends.rule() == RecordEnds.Rule.CIRCULAR) {
            // Each position's candidate is the last of the one turn that ends there.
            for (int end = 1; end <= record.length(); end++) {
                String turn = record.substring(end) + record.substring(0, end);
                for (Found last : new PlainLayouts(turn, pattern, layout, metric.model()).candidates(bound)) {
                    int start = (end + last.start()) % turn.length();
                    if (last.end() == turn.length()) {
                        found.add(new Found(start, start + last.end() - last.start(), last.distance()).toString());
                    }
                }
            }
            return found;
        }
        new PlainLayouts(record, pattern, layout, metric.model())
                .candidates(bound)
                .forEach(whole -> found.add(whole.toString()));
        if (ends.rule() == RecordEnds.Rule.OVERHANG) {
            Stream.of(false, true)
                    .filter(atEnd -> atEnd ? ends.atEnd() : ends.atStart())
                    .forEach(atEnd -> found.addAll(overhang(record, pattern, atEnd, ends.minOverlap(), metric, bound)));
        }
        return found;
    }

    private static List<String> overhang(
            String record, String pattern, boolean atEnd, int minOverlap, Metric metric, long bound) {
        List<String> best = List.of();
        long highest = Long.MIN_VALUE;
        for (int size = minOverlap; size < pattern.length(); size++) {
            String piece = atEnd ? pattern.substring(0, size) : pattern.substring(pattern.length() - size);
            Found span = IntStream.rangeClosed(1, record.length())
                    .mapToObj(length -> span(record, atEnd ? record.length() - length : 0, length, piece, metric))
                    .sorted(Comparator.comparingLong(Found::distance)
                            .thenComparingInt(found -> Math.abs(found.end() - found.start() - piece.length())))
                    .findFirst()
                    .filter(found -> found.distance() <= bound * piece.length() / pattern.length())
                    .orElse(null);
            if (span != null && size * 1000L - 2 * span.distance() > highest) {
                highest = size * 1000L - 2 * span.distance();
                best = List.of(span + " of " + size);
            }
        }
        return best;
    }

    private static Found span(String record, int start, int length, String piece, Metric metric) {
        long[][] table = PlainDistance.table(
                record.substring(start, start + length).chars().toArray(),
                piece.chars().toArray(),
                metric.model().forPattern(piece.length()));
        return new Found(start, start + length, table[length][piece.length()]);
    }
}
