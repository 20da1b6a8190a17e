package io.nearmatch.core.passages;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.core.PlainScores;
import io.nearmatch.core.Work;
import io.nearmatch.core.duplicates.TextWords;
import io.nearmatch.core.search.SearchText;
import io.nearmatch.core.text.Documents;
import io.nearmatch.core.text.fold.Folding;
import io.nearmatch.core.text.span.Span;
import io.nearmatch.core.text.span.SpanStyle;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Files of numbered words, and the manual's three promises about them. A null {@code other} means none. */
record Comparison(List<int[]> text, List<int[]> other, int minWords, String similarity) {
    /** Every word is spelled with as many characters, its space included, so that offsets give words. */
    private static final int WIDTH = 8;

    /** The files of both sides are counted through. */
    record Place(int file, int from, int to) implements Comparable<Place> {
        boolean contains(Place inner) {
            return file == inner.file && from <= inner.from && inner.to <= to;
        }

        boolean precedes(Place later) {
            return file < later.file || file == later.file && to <= later.from;
        }

        @Override
        public int compareTo(Place another) {
            return file != another.file ? file - another.file : from - another.from;
        }
    }

    record Found(Place place, Place copy, int words, double similarity) {}

    Comparison(List<int[]> text, List<int[]> other) {
        this(text, other, 12, "0.5");
    }

    List<Found> find(PassageEngine engine, int limit, Work work) {
        PassageFinder finder =
                new PassageFinder(engine, Thresholds.of(minWords, new BigDecimal(similarity)), limit, SpanStyle.USUAL);
        return finder.find(side(text), other == null ? null : side(other), work).matches().stream()
                .map(match -> new Found(
                        place(match.span(), 0),
                        place(match.other(), other == null ? 0 : text.size()),
                        match.words(),
                        match.similarity()))
                .toList();
    }

    private static ComparedWords.Side side(List<int[]> files) {
        Work work = Work.unlimited();
        Documents.Builder folder = new Documents.Builder(work);
        for (int[] file : files) {
            folder.add(
                    "",
                    Arrays.stream(file).mapToObj(word -> 1_000_000 + word + " ").collect(Collectors.joining()));
        }
        SearchText.Prose prose = new SearchText.Prose(Folding.NFC.prepare(folder.build(), work));
        return new ComparedWords.Side(prose, new TextWords(prose.haystack(), work));
    }

    private static Place place(Span span, int firstFile) {
        assertThat(List.of(span.start() % WIDTH, (span.end() + 1) % WIDTH)).containsOnly(0L);
        return new Place(firstFile + span.source().index(), (int) span.start() / WIDTH, (int) (span.end() + 1) / WIDTH);
    }

    private int[] file(int file) {
        return file < text.size() ? text.get(file) : other.get(file - text.size());
    }

    private int[] words(Place place) {
        assertThat(place.to).isLessThanOrEqualTo(file(place.file).length);
        return Arrays.copyOfRange(file(place.file), place.from, place.to);
    }

    void assertTrue(List<Found> matches) {
        for (Found match : matches) {
            int[] a = words(match.place);
            int[] b = words(match.copy);
            long common = new PlainScores(1, 0, 0).score(a, b, 0, b.length);
            assertThat(a).startsWith(b[0]).endsWith(b[b.length - 1]);
            assertThat(common).isEqualTo(match.words).isGreaterThanOrEqualTo(minWords);
            assertThat(new BigDecimal(similarity).multiply(BigDecimal.valueOf(a.length + b.length)))
                    .isLessThanOrEqualTo(BigDecimal.valueOf(2 * common));
            assertThat(Math.abs(match.similarity - 2.0 * common / (a.length + b.length)))
                    .isLessThan(0.000051);
            assertThat(match.place.precedes(match.copy)).as("%s", match).isTrue();
        }
    }

    void assertComplete(List<Found> matches) {
        Set<Place> covered = new HashSet<>();
        matches.forEach(match -> covered.addAll(eachWord(match.place)));
        matches.forEach(match -> covered.addAll(eachWord(match.copy)));
        Map<String, List<Place>> phrases = new HashMap<>();
        for (int file = 0; file < text.size() + (other == null ? 0 : other.size()); file++) {
            for (int from = 0; from + minWords <= file(file).length; from++) {
                String phrase = Arrays.toString(Arrays.copyOfRange(file(file), from, from + minWords));
                phrases.computeIfAbsent(phrase, key -> new ArrayList<>()).add(new Place(file, from, from + minWords));
            }
        }
        List<Place> missed = new ArrayList<>();
        for (List<Place> copies : phrases.values()) {
            for (Place place : copies) {
                if ((arePaired(copies.get(0), place) || arePaired(place, copies.get(copies.size() - 1)))
                        && !covered.containsAll(eachWord(place))) {
                    missed.add(place);
                }
            }
        }
        assertThat(missed).isEmpty();
    }

    private boolean arePaired(Place first, Place second) {
        return other == null ? first.precedes(second) : first.file < text.size() && second.file >= text.size();
    }

    private static List<Place> eachWord(Place place) {
        List<Place> words = new ArrayList<>();
        for (int at = place.from; at < place.to; at++) {
            words.add(new Place(place.file, at, at + 1));
        }
        return words;
    }

    static void assertWhole(List<Found> matches) {
        assertThat(matches)
                .allMatch(inner -> matches.stream()
                                .filter(outer -> outer.place.contains(inner.place) && outer.copy.contains(inner.copy))
                                .count()
                        == 1);
    }
}
