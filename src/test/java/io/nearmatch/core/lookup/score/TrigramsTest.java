package io.nearmatch.core.lookup.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.nearmatch.core.RandomCases;
import io.nearmatch.core.Work;
import io.nearmatch.core.Workers;
import io.nearmatch.core.list.Dictionary;
import io.nearmatch.core.text.fold.Folding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TrigramsTest {
    private static List<String> pieces(String entry) {
        return IntStream.range(0, entry.length())
                .mapToObj(at -> (" " + entry + " ").substring(at, at + 3))
                .toList();
    }

    private static Map<String, Double> unitVector(String entry, Map<String, Integer> holders, int entries) {
        Map<String, Double> vector = new HashMap<>();
        pieces(entry)
                .forEach(piece ->
                        vector.merge(piece, 1 + Math.log((1.0 + entries) / (1 + holders.get(piece))), Double::sum));
        double norm = Math.sqrt(vector.values().stream().mapToDouble(x -> x * x).sum());
        vector.replaceAll((piece, x) -> x / norm);
        return vector;
    }

    @Property(tries = 6)
    void anIndexBuiltInPartsHasTheTextbookCosinesAndEveryPosting(@ForAll long seed) {
        RandomCases cases = new RandomCases(seed, "abcdefg 東");
        List<String> entries = Stream.generate(() -> cases.string(cases.random.nextInt(150)))
                .limit(100)
                .toList();
        Dictionary dictionary = new Dictionary(entries, Folding.NONE, Work.unlimited());
        Trigrams trigrams = new Trigrams(dictionary, 1 + cases.random.nextInt(40), Workers.several(seed));

        Map<String, Integer> holders = new HashMap<>();
        entries.forEach(
                entry -> pieces(entry).stream().distinct().forEach(piece -> holders.merge(piece, 1, Integer::sum)));
        String pattern = entries.stream()
                .filter(entry -> entry.length() > 100)
                .findFirst()
                .orElseThrow();
        Map<String, Double> query = unitVector(pattern, holders, entries.size());
        var similarity = trigrams.similarityTo(pattern.codePoints().toArray(), Work.unlimited());
        for (int entry = 0; entry < entries.size(); entry++) {
            double cosine = unitVector(entries.get(entry), holders, entries.size()).entrySet().stream()
                    .mapToDouble(piece -> piece.getValue() * query.getOrDefault(piece.getKey(), 0.0))
                    .sum();
            assertThat(similarity.applyAsDouble(entry)).isCloseTo(cosine, within(1e-9));
        }

        int[] expected = new int[dictionary.totalLength()];
        int[] next =
                IntStream.range(0, holders.size()).map(trigrams::postingStart).toArray();
        for (int entry = 0; entry < entries.size(); entry++) {
            for (int at = dictionary.start(entry); at < dictionary.start(entry + 1); at++) {
                expected[next[trigrams.pieceAt(at)]++] = entry;
            }
        }
        assertThat(IntStream.range(0, expected.length).map(trigrams::posting).toArray())
                .isEqualTo(expected);
    }
}
