package io.nearmatch.bench;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Real misspellings in the word list. */
final class SpellingRows {
    private static final int BATCH = 250;
    private static final int CHECKED_WITH_LUCENE = 200;
    private static final int EVERY_MATCH = 5000;

    /** Lucene has one metric, so both rows share its time. */
    private @Nullable Double luceneNanos;

    List<Row> all() {
        return List.of(
                new Row("Lookup, 370,099 words, `osa`, k = 2, top 5", services -> bounded(services, "osa")),
                new Row("Lookup, 370,099 words, `typo`, k = 2, top 5", services -> bounded(services, "typo")),
                new Row(
                        "Lookup, 370,099 words, `typo`, top 10",
                        services -> services.race(batches(Map.of("metric", "typo")), BATCH)));
    }

    private static Workload batches(Map<String, ?> options) {
        return Workload.batches("lookup", options, Inputs.misspellings(LuceneLookup.WORDS), BATCH)
                .with("corpus", "words");
    }

    private Race bounded(Services services, String metric) throws IOException, InterruptedException {
        if (luceneNanos == null) {
            checkAgainstLucene(services);
            luceneNanos = services.jvm().nanos(LuceneLookup.class, "topFive");
        }
        double nanos = luceneNanos;
        return services.race(
                batches(Map.of("metric", metric, "maxDistance", 2, "limit", 5)),
                LuceneLookup.WORDS,
                Side.of("Lucene", () -> nanos));
    }

    /**
     * The two rank differently, so all words within two edits are compared. At two, Lucene fixes the first letter
     * whatever it is told.
     */
    private static void checkAgainstLucene(Services services) throws IOException, InterruptedException {
        LuceneLookup lucene = new LuceneLookup();
        List<String> words = Inputs.misspellings(CHECKED_WITH_LUCENE);
        List<JsonNode> answers = services.ours(batches(Map.of("metric", "osa", "maxDistance", 2, "limit", EVERY_MATCH)))
                .answers(words.size());
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            Set<String> reachable = answers.get(i)
                    .get("matches")
                    .valueStream()
                    .filter(match -> match.get("distance").asInt() == 1
                            || match.get("text").asString().charAt(0) == word.charAt(0))
                    .map(match -> match.get("text").asString())
                    .collect(Collectors.toSet());
            Checks.requireSame("beside Lucene", reachable, lucene.suggest(word, EVERY_MATCH));
        }
    }
}
