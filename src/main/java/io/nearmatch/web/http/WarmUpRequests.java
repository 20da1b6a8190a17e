package io.nearmatch.web.http;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** Made-up requests that run every vector kernel and every route's usual paths, on texts with and without matches. */
final class WarmUpRequests {
    private static final List<String> METRICS =
            List.of("levenshtein", "hamming", "indel", "osa", "typo", "levenshtein", "shape");
    private static final int ROUNDS = 14;

    /** They are IUPAC symbols as well, so one text serves both alphabets. */
    private static final String BASES = "acgtacgtrs";

    private static final String PROSE = "eeettaaooiinnsshhrrddlcumwfgypbvk      .,TI";

    record WarmUpRequest(String route, byte[] body) {}

    private final SplittableRandom random = new SplittableRandom(1);
    private final String bases = letters(BASES, 70_000);
    private final String prose = letters(PROSE, 20_000) + "’\n" + letters(PROSE, 20_000);
    private final List<WarmUpRequest> requests = new ArrayList<>();

    private WarmUpRequests() {}

    static List<WarmUpRequest> create() {
        WarmUpRequests made = new WarmUpRequests();
        for (int round = 0; round < ROUNDS; round++) {
            String metric = METRICS.get(round % METRICS.size());
            int edits = 3 - round / 2 % 4;
            made.addSearches(Map.of("metric", metric, "maxDistance", edits), round % 4 == 1 ? "dna" : "text");
            made.addLookups(Map.of("metric", metric));
            made.addDistances(metric, edits);
            made.addDocuments(round % 3 == 2 ? "word" : "character");
        }
        made.addLists();
        made.add("distance", Map.of("refused", true), Map.of());
        return made.requests;
    }

    private void addSearches(Map<String, ?> options, String alphabet) {
        List<String> patterns = Stream.of(23, 23, 23, 40, 90)
                .map(length -> reworded(bases, length))
                .toList();
        add("search/batch", options, Map.of("text", bases, "patterns", patterns, "alphabet", alphabet));
        add("search", options, Map.of("text", bases.substring(0, 3000), "pattern", bases.substring(900, 927)));
        List<String> terms = list(random.nextBoolean() ? 60 : 3, () -> reworded(prose, 18));
        add("search/batch", options, Map.of("text", prose, "patterns", terms));
        add("search", options, Map.of("text", prose, "pattern", terms.get(0), "boundary", "word"));
        add(
                "search",
                Map.of("maxErrorRate", 0.2, "report", "best", "ignore", List.of("case", "whitespace", "typography")),
                Map.of("text", prose, "pattern", reworded(prose, 150)));
    }

    private void addLookups(Map<String, ?> options) {
        add(
                "lookup/batch",
                options,
                Map.of("candidates", words(300), "patterns", words(5), "maxDistance", 2, "algorithm", "trie"));
        add("lookup", options, Map.of("candidates", words(20), "pattern", letters(BASES, 8)));
        List<String> phrases = list(150, () -> reworded(prose, random.nextInt(12, 60)));
        add("lookup/batch", options, Map.of("candidates", phrases, "patterns", phrases.subList(0, 12), "limit", 1));
    }

    private void addLists() {
        List<String> names = list(300, () -> reworded(prose.substring(0, 2000), random.nextInt(12, 40)));
        List<String> patterns = list(20, () -> reworded(prose.substring(0, 2000), 25));
        for (String metric : List.of("trigram", "jaro-winkler", "levenshtein")) {
            Map<String, ?> options = Map.of("metric", metric, "candidates", names);
            add("lookup/batch", options, Map.of("patterns", patterns, "rankBy", "similarity"));
            add("clusters", options, Map.of("minSimilarity", 0.85));
        }
        add(
                "lookup/batch",
                Map.of(
                        "rankBy",
                        "likelihood",
                        "counts",
                        random.ints(300, 0, 1000).toArray(),
                        "algorithm",
                        "trie"),
                Map.of("candidates", words(300), "patterns", words(5), "maxDistance", 2));
    }

    private void addDistances(String metric, int edits) {
        Map<String, ?> options = Map.of("metric", metric);
        String edited = letters(BASES, 5) + bases.substring(5, 290) + letters(BASES, 9);
        add("distance", options, Map.of("text", bases.substring(0, 300), "pattern", edited));
        StringBuilder distant = new StringBuilder(bases.substring(0, 2000));
        random.ints(40, 0, distant.length()).forEach(at -> distant.setCharAt(at, 'n'));
        add("distance", Map.of("alignment", true), Map.of("text", bases.substring(3, 2000), "pattern", distant));
        if (List.of("levenshtein", "indel", "osa").contains(metric)) {
            // Only unrelated strings have a band wide enough for the vector kernel.
            add(
                    "distance",
                    options,
                    Map.of("text", letters(BASES, 1200), "pattern", letters(BASES, 1200), "alignment", true));
        }
        for (int bound = 0; bound < 6; bound++) {
            String text = letters(BASES, random.nextInt(12));
            add("distance", options, Map.of("text", text, "pattern", letters(BASES, 8), "maxDistance", bound));
        }
        List<Map<String, String>> pairs = words(100).stream()
                .map(word -> Map.of("text", word, "pattern", letters(BASES, 6)))
                .toList();
        add("distance/batch", options, Map.of("pairs", pairs, "maxDistance", 2 * edits));
    }

    private void addDocuments(String unit) {
        List<String> terms = list(200, () -> reworded(prose, 12).substring(random.nextInt(7)));
        for (int edits = 0; edits <= 1; edits++) {
            add(
                    "mentions",
                    Map.of("maxDistance", edits),
                    Map.of("text", prose.substring(0, 5000), "candidates", terms));
        }
        add("near-duplicates", Map.of("unit", unit), Map.of("text", prose, "pattern", reworded(prose, 100)));
        add("passages", Map.of("ignore", List.of("case")), Map.of("text", prose + reworded(prose, 2000)));
    }

    private void add(String route, Map<String, ?> options, Map<String, ?> input) {
        Map<String, Object> body = new HashMap<>(options);
        body.putAll(input);
        requests.add(new WarmUpRequest(route, JsonMapper.shared().writeValueAsBytes(body)));
    }

    private static List<String> list(int count, Supplier<String> item) {
        return Stream.generate(item).limit(count).toList();
    }

    private List<String> words(int count) {
        return list(count, () -> letters(BASES, random.nextInt(3, 10)));
    }

    /** A stretch of the text, half of the time with a letter changed or dropped. */
    private String reworded(String text, int length) {
        int from = random.nextInt(text.length() - length);
        String copy = text.substring(from, from + length);
        return random.nextBoolean()
                ? copy
                : copy.substring(0, 9) + letters(BASES, random.nextInt(2)) + copy.substring(10);
    }

    private String letters(String alphabet, int length) {
        StringBuilder letters = new StringBuilder(length);
        random.ints(length, 0, alphabet.length()).forEach(index -> letters.append(alphabet.charAt(index)));
        return letters.toString();
    }
}
