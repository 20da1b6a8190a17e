package io.nearmatch.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Search's options beside a search without them, and a glossary's mentions in a document that comes with the request. */
final class DocumentRows {
    static final String GLOSSARY = "glossary";

    private static final int PATTERNS = 24;
    private static final int TERMS = 10_000;
    private static final int TERMS_FROM_THE_TEXT = 2000;
    private static final int SHORTEST_TERM = 4;
    private static final int DOCUMENT_LENGTH = 100_000;

    /** Hyperscan takes most of a minute to compile all the terms with an edit, so fewer are compared. */
    private static final int TERMS_CHECKED = 300;

    private DocumentRows() {}

    static List<Row> all() {
        Map<String, String> context = Map.of("before", "And the LORD said unto him", "after", "for ever and ever");
        return List.of(
                option("`boundary` word", Map.of("boundary", "word")),
                new Row("Search option, `boundary` line", DocumentRows::lines),
                option("exact ends", Map.of("exactPrefix", 3, "exactSuffix", 3)),
                option("`context`", Map.of("context", context)),
                option("`context.maxErrorRate`", Map.of("context", Workload.with(context, "maxErrorRate", 0.7))),
                option("`singleLine`", Map.of("singleLine", true)),
                option("`maxEdits`", Map.of("maxEdits", Map.of("substitutions", 2, "gaps", 1))),
                option("genome", "ecoli", "`anchor`", Map.of("anchor", "end")),
                option("genome", "ecoli", "`circular`", Map.of("circular", true)),
                option("genome", "ecoli", "`overhang`", Map.of("overhang", Map.of("side", "both"))),
                option("`lineNumbers`", Map.of("lineNumbers", true)),
                new Row("Search option, `gap` of up to 1,000", services -> gaps(services, 1000)),
                new Row("Search option, `gap` of up to 1,000,000", services -> gaps(services, 1_000_000)),
                new Row("Mentions, 10,000 words in 100 kB inline, exact", services -> mentions(services, 0)),
                new Row("Mentions, 10,000 words in 100 kB inline, k = 1", services -> mentions(services, 1)));
    }

    private static Workload searches(List<String> patterns) {
        return Workload.singles("search", Map.of("corpus", "bible", "maxDistance", 3), patterns);
    }

    private static Row option(String name, Map<String, ?> fields) {
        return option("bible", "bible", name, fields);
    }

    private static Row option(String input, String corpus, String name, Map<String, ?> fields) {
        return new Row("Search option, " + name, services -> {
            String text = Inputs.text(input);
            List<String> patterns = new ArrayList<>(Inputs.patterns(text, PATTERNS, 27, 2, true));
            // An anchored search has to find something too.
            patterns.set(0, text.substring(text.length() - 27));
            Workload plain = searches(patterns).with("corpus", corpus);
            Workload shaped = plain;
            for (Map.Entry<String, ?> field : fields.entrySet()) {
                shaped = shaped.with(field.getKey(), field.getValue());
            }
            return beside(services, shaped, plain);
        });
    }

    private static Race lines(Services services) throws IOException, InterruptedException {
        List<String> verses = Inputs.text("bible")
                .lines()
                .map(String::strip)
                .filter(line -> line.length() >= 40 && line.length() <= 80)
                .toList();
        Workload plain = searches(Inputs.edited(verses, PATTERNS, length -> 2));
        return beside(services, plain.with("boundary", "line"), plain);
    }

    /** Quotes of 100 characters that keep 20 at each end, beside the search for 40 in a row. */
    private static Race gaps(Services services, int most) throws IOException, InterruptedException {
        List<String> quotes = Inputs.patterns(Inputs.text("bible"), PATTERNS, 100, 2, false);
        Workload elided = searches(quotes.stream()
                        .map(quote -> quote.substring(0, 20) + " … " + quote.substring(80))
                        .toList())
                .with("gap", Map.of("marker", "…", "max", most));
        return beside(
                services,
                elided,
                searches(quotes.stream().map(quote -> quote.substring(0, 40)).toList()));
    }

    private static Race beside(Services services, Workload shaped, Workload plain)
            throws IOException, InterruptedException {
        Checks.requireSameAnswers(services.ours(shaped), services.ours(shaped.with("algorithm", "sellers")), 4);
        return new Race(
                services.ours(shaped), List.of(new Requests("our plain search", services.current(), plain)), null);
    }

    /** Words of the Bible, and many more that it lacks. */
    static List<String> glossary() {
        Random random = new Random(1);
        List<String> own = Pattern.compile("\\b[a-z]+\\b")
                .matcher(Inputs.text("bible"))
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
        List<String> others = Inputs.words();
        Set<String> terms = new LinkedHashSet<>();
        while (terms.size() < TERMS) {
            List<String> source = terms.size() < TERMS_FROM_THE_TEXT ? own : others;
            String word = source.get(random.nextInt(source.size()));
            if (word.length() >= SHORTEST_TERM) {
                terms.add(word);
            }
        }
        List<String> shuffled = new ArrayList<>(terms);
        Collections.shuffle(shuffled, random);
        return shuffled;
    }

    private static Race mentions(Services services, int k) throws IOException, InterruptedException {
        List<String> terms = glossary();
        List<String> documents = new Random(1)
                .ints(Race.TURNS, 0, Inputs.text("bible").length() - DOCUMENT_LENGTH)
                .mapToObj(from -> Inputs.text("bible").substring(from, from + DOCUMENT_LENGTH))
                .toList();
        checkEnds(services, documents.get(0), terms, k);
        Workload mentions = new Workload(
                "/v1/mentions",
                documents.stream()
                        .map(text -> Map.of("text", text, "dictionary", GLOSSARY, "maxDistance", k))
                        .toList());
        List<NativePeer.Share> shares = documents.stream()
                .map(text -> new NativePeer.Share(text, terms))
                .toList();
        return services.race(mentions, 1, new NativePeer("Hyperscan", "hyperscan-terms", k, shares));
    }

    /** Hyperscan knows no words, so it is compared with mentions that end anywhere. */
    private static void checkEnds(Services services, String text, List<String> terms, int k)
            throws IOException, InterruptedException {
        Map<String, ?> options = Map.of("text", text, "maxDistance", k, "report", "all", "limit", 100_000);
        Map<String, ?> anywhere = Workload.with(Workload.with(options, "dictionary", GLOSSARY), "boundary", "any");
        Map<Integer, List<Long>> byTerm = services.current()
                .post("/v1/mentions", Workload.with(anywhere, "algorithm", "trie"))
                .get("matches")
                .valueStream()
                .collect(Collectors.groupingBy(
                        match -> match.get("index").asInt(),
                        Collectors.mapping(match -> match.get("end").asLong(), Collectors.toList())));
        List<List<Long>> ours = IntStream.range(0, terms.size())
                .mapToObj(term -> byTerm.getOrDefault(term, List.of()))
                .toList();
        List<NativePeer.Share> few = List.of(new NativePeer.Share(text, terms.subList(0, TERMS_CHECKED)));
        Checks.requireSame(
                "beside Hyperscan",
                ours.subList(0, TERMS_CHECKED),
                new NativePeer("Hyperscan", "hyperscan-terms", k, few).answers());
    }
}
