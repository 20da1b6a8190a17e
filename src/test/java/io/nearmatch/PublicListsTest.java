package io.nearmatch;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.corpus.file.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** How often the first guess is right, on the public data of {@link PublicDataTest}. */
class PublicListsTest {
    private static final Path DATA = PublicDataTest.DATA;

    @BeforeEach
    void needsTheData() {
        Skips.unless(Files.isDirectory(DATA), "the checks on public lists: " + DATA + " is not there");
    }

    private static List<String[]> rows(String name) throws IOException {
        return TextFiles.read(DATA.resolve(name + ".gz"))
                .lines()
                .map(line -> line.split("\t", -1))
                .toList();
    }

    private static List<String> column(List<String[]> rows, int column) {
        return rows.stream().map(row -> row[column]).toList();
    }

    /** {@code isRight} takes the indexes of a pattern and of its first match. */
    private static double percentRight(
            List<String> entries,
            List<String> patterns,
            Map<String, ?> options,
            BiPredicate<Integer, Integer> isRight) {
        Map<String, Object> request = new HashMap<>(options);
        request.putAll(Map.of("candidates", entries, "patterns", patterns, "limit", 1, "timeoutMillis", 60_000));
        JsonNode results =
                TestService.usual().post("lookup/batch", request).json().get("results");
        return 100.0
                * IntStream.range(0, patterns.size())
                        .filter(i -> isRight.test(
                                i, results.get(i).at("/matches/0/index").asInt()))
                        .count()
                / patterns.size();
    }

    private static double joined(String name, Map<String, ?> options) throws IOException {
        List<String[]> entries = rows("records/" + name + "-candidates.tsv");
        List<String[]> queries = rows("records/" + name + "-queries.tsv");
        return percentRight(
                column(entries, 1),
                column(queries, 1),
                options,
                (query, entry) -> List.of(queries.get(query)[2].split("[ ,]")).contains(entries.get(entry)[0]));
    }

    private static double corrected(List<String> words, List<String[]> errors, Map<String, ?> options) {
        return percentRight(
                words, column(errors, 0), options, (error, word) -> errors.get(error)[1].equals(words.get(word)));
    }

    @Test
    void trigramsJoinProducts() throws IOException {
        assertThat(joined("abt-buy", Map.of("metric", "trigram", "ignore", List.of("case", "punctuation"))))
                .isGreaterThan(88);
    }

    @Test
    void sortedWordsJoinNames() throws IOException {
        assertThat(joined("febrl-names", Map.of("ignore", List.of("wordOrder"))))
                .isGreaterThan(79);
    }

    @Test
    void countsPickTheLikelyWord() throws IOException {
        List<String> words = column(rows("words.txt"), 0);
        Map<String, Long> known =
                rows("word-counts.tsv").stream().collect(Collectors.toMap(row -> row[0], row -> Long.valueOf(row[1])));
        List<Long> counts =
                words.stream().map(word -> known.getOrDefault(word, 0L)).toList();
        Map<String, ?> options = Map.of("metric", "typo", "rankBy", "likelihood", "counts", counts);
        assertThat(corrected(words, rows("common-misspellings.tsv"), options)).isGreaterThan(83);
    }

    @Test
    void fittedCostsBeatShapeOnOtherWords() throws IOException {
        List<String> words = column(rows("word-counts.tsv"), 0);
        Map<Boolean, List<String[]>> halves =
                rows("ocr-words.tsv").stream().collect(Collectors.partitioningBy(row -> row[1].hashCode() % 2 == 0));
        List<?> pairs = halves.get(true).stream()
                .map(row -> Map.of("text", row[1], "pattern", row[0]))
                .toList();
        JsonNode fitted =
                TestService.usual().post("costs/fit", Map.of("pairs", pairs)).json();
        Map<String, ?> options = Map.of("metric", fitted.get("metric"), "costs", fitted.get("costs"));
        assertThat(corrected(words, halves.get(false), options))
                .isGreaterThan(15 + corrected(words, halves.get(false), Map.of("metric", "shape")));
    }
}
