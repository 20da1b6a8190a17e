package io.nearmatch.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Replacements and syllables beside a plain search, and distances in words beside those in characters. */
final class FoldRows {
    private static final int PATTERNS = 24;
    private static final int VERSES = 10_000;
    private static final double WORD_ERROR_RATE = 0.1;

    /** Together they rewrite about 17,000 words of the Bible. */
    private static final List<Map<String, ?>> MODERN_WORDS = List.of(
            word("thou", "you"), word("thee", "you"), word("thy", "your"), word("hath", "has"), word("saith", "says"));

    private FoldRows() {}

    static List<Row> all() {
        return List.of(
                new Row("Search option, `replace`", services -> search(services, false, "replace", MODERN_WORDS)),
                new Row(
                        "Search option, `replace`, inline",
                        services -> search(services, true, "replace", MODERN_WORDS)),
                new Row(
                        "Search option, `syllables`",
                        services -> search(services, false, "ignore", List.of("syllables"))),
                new Row("Distance by `unit` word, 10,000 verses a batch", FoldRows::verses));
    }

    private static Map<String, ?> word(String from, String to) {
        return Map.of("from", from, "to", to, "wholeWord", true);
    }

    private static Race search(Services services, boolean inline, String field, Object value)
            throws IOException, InterruptedException {
        String bible = Inputs.text("bible");
        Workload plain = Workload.singles(
                "search",
                Map.of(inline ? "text" : "corpus", inline ? bible : "bible", "maxDistance", 3),
                Inputs.patterns(bible, inline ? Race.TURNS : PATTERNS, 27, 2, true));
        Workload folded = plain.with(field, value);
        Checks.requireSameAnswers(services.ours(folded), services.ours(folded.with("algorithm", "sellers")), 4);
        return new Race(
                services.ours(folded), List.of(new Requests("our plain search", services.current(), plain)), null);
    }

    private static Race verses(Services services) throws IOException, InterruptedException {
        List<String> verses = Inputs.text("bible")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        Random random = new Random(1);
        List<Map<String, String>> pairs = IntStream.range(0, VERSES)
                .mapToObj(verse -> Map.of("text", verses.get(verse), "pattern", misheard(verses.get(verse), random)))
                .toList();
        Workload characters = new Workload("/v1/distance/batch", List.of(Map.of("pairs", pairs)));
        Workload words = characters.with("unit", "word");
        Checks.requireSameAnswers(
                services.ours(words), services.ours(words.with("algorithm", "wagner-fischer")), VERSES);
        return new Race(
                services.ours(words), List.of(new Requests("by characters", services.current(), characters)), null);
    }

    /** Words are dropped, changed and added, in equal shares. */
    private static String misheard(String verse, Random random) {
        List<String> heard = new ArrayList<>();
        String[] words = verse.split(" ", -1);
        for (String word : words) {
            String other = words[random.nextInt(words.length)];
            switch (random.nextDouble() < WORD_ERROR_RATE ? random.nextInt(3) : -1) {
                case 0 -> {}
                case 1 -> heard.add(other);
                case 2 -> heard.addAll(List.of(word, other));
                default -> heard.add(word);
            }
        }
        return String.join(" ", heard);
    }
}
