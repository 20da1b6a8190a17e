package io.nearmatch.web.http;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** Made-up requests that take every route's usual paths, on texts with and without matches. */
final class WarmUpRequests {
    private static final List<String> METRICS =
            List.of("levenshtein", "hamming", "levenshtein", "osa", "typo", "shape");
    private static final int ROUNDS = 12;

    record Request(String route, byte[] body) {}

    private final SplittableRandom random = new SplittableRandom(1);
    private final String text = letters(70_000);
    private final List<Request> requests = new ArrayList<>();

    private WarmUpRequests() {}

    static List<Request> create() {
        WarmUpRequests made = new WarmUpRequests();
        for (int round = 0; round < ROUNDS; round++) {
            made.addRound(METRICS.get(round % METRICS.size()), 3 - round / 2 % 4, round % 4 == 1 ? "dna" : "text");
        }
        made.add("distance", Map.of("refused", true));
        return made.requests;
    }

    private void addRound(String metric, int edits, String alphabet) {
        List<String> patterns =
                Stream.of(23, 23, 23, 40, 90).map(this::reworded).toList();
        add(
                "search/batch",
                Map.of(
                        "text",
                        text,
                        "patterns",
                        patterns,
                        "metric",
                        metric,
                        "maxDistance",
                        edits,
                        "alphabet",
                        alphabet));
        add(
                "search",
                Map.of(
                        "text",
                        text.substring(0, 3000),
                        "pattern",
                        text.substring(900, 927),
                        "metric",
                        metric,
                        "maxDistance",
                        edits));
        add(
                "lookup/batch",
                Map.of(
                        "candidates",
                        words(300),
                        "patterns",
                        words(5),
                        "metric",
                        metric,
                        "maxDistance",
                        2,
                        "algorithm",
                        "trie"));
        add("lookup", Map.of("candidates", words(20), "pattern", letters(8), "metric", metric));
        add(
                "distance",
                Map.of(
                        "text",
                        text.substring(0, 300),
                        "pattern",
                        letters(5) + text.substring(5, 290) + letters(9),
                        "metric",
                        metric));
        for (int pair = 0; pair < 6; pair++) {
            add(
                    "distance",
                    Map.of(
                            "text",
                            letters(random.nextInt(12)),
                            "pattern",
                            letters(8),
                            "metric",
                            metric,
                            "maxDistance",
                            pair));
        }
        add(
                "distance/batch",
                Map.of(
                        "pairs",
                        words(100).stream()
                                .map(word -> Map.of("text", word, "pattern", letters(6)))
                                .toList(),
                        "metric",
                        metric,
                        "maxDistance",
                        2 * edits));
        add(
                "near-duplicates",
                Map.of("text", text.substring(0, 5000), "pattern", text.substring(2000, 2100) + letters(5)));
    }

    private void add(String route, Map<String, ?> body) {
        requests.add(new Request(route, JsonMapper.shared().writeValueAsBytes(body)));
    }

    private List<String> words(int count) {
        return Stream.generate(() -> letters(random.nextInt(3, 10)))
                .limit(count)
                .toList();
    }

    /** A stretch of the text, half of the time with a letter changed or dropped. */
    private String reworded(int length) {
        int from = random.nextInt(text.length() - length);
        String copy = text.substring(from, from + length);
        return random.nextBoolean() ? copy : copy.substring(0, 9) + letters(random.nextInt(2)) + copy.substring(10);
    }

    /** They are IUPAC symbols as well, so one text serves both alphabets. */
    private String letters(int length) {
        StringBuilder letters = new StringBuilder(length);
        random.ints(length, 0, 10).forEach(index -> letters.append("acgtacgtrs".charAt(index)));
        return letters.toString();
    }
}
