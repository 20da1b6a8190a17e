package io.nearmatch.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** Where a retyped quote stands in a document that comes with the request. */
final class QuoteRows {
    private static final int DOCUMENT_LENGTH = 200_000;
    private static final double ERROR_RATE = 0.2;
    private static final int SINGLES_PER_DOCUMENT = 4;
    private static final int CAPITALS = 20;
    private static final Map<String, ?> OPTIONS =
            Map.of("maxErrorRate", ERROR_RATE, "report", "best", "ignore", List.of("case", "whitespace", "typography"));

    private enum Kind {
        EXACT(0),
        CLOSE(0.03),
        RETOLD(0.08),
        LOOSE(0.15),
        /** The document has curly apostrophes too, so it is not Latin-1. */
        TYPESET(0.03),
        /** Every other quote is from outside the document. */
        FAR(0.15);

        private final double edited;

        Kind(double edited) {
            this.edited = edited;
        }
    }

    private QuoteRows() {}

    static List<Row> all() {
        return List.of(
                new Row("Quote of 200 in 200 kB inline, 3% edited", services -> race(services, 1, 200, Kind.CLOSE)),
                new Row(
                        "Quote of 200, the text has curly quotes too",
                        services -> race(services, 1, 200, Kind.TYPESET)),
                new Row("Quote of 200, 15% edited or absent", services -> race(services, 1, 200, Kind.FAR)),
                new Row("Quotes, 20 of 1,000, 3% edited", services -> race(services, 20, 1000, Kind.CLOSE)),
                new Row("Quotes, 20 of 1,000, unedited", services -> race(services, 20, 1000, Kind.EXACT)),
                new Row("Quotes, 20 of 1,000, 8% edited", services -> race(services, 20, 1000, Kind.RETOLD)),
                new Row("Quotes, 20 of 1,000, 15% edited", services -> race(services, 20, 1000, Kind.LOOSE)));
    }

    private static Race race(Services services, int batch, int length, Kind kind)
            throws IOException, InterruptedException {
        String bible = Inputs.text("bible");
        Random random = new Random(length);
        int perDocument = batch == 1 ? SINGLES_PER_DOCUMENT : batch;
        List<Map<String, ?>> bodies = new ArrayList<>();
        List<NativePeer.Share> folded = new ArrayList<>();
        for (int turn = 0; turn < Race.TURNS; turn++) {
            int from = random.nextInt(bible.length() - 2 * DOCUMENT_LENGTH);
            String document = bible.substring(from, from + DOCUMENT_LENGTH);
            List<String> quotes = new ArrayList<>();
            for (int i = 0; i < perDocument; i++) {
                boolean absent = kind == Kind.FAR && i % 2 == 1;
                int start = from + (absent ? DOCUMENT_LENGTH : 0) + random.nextInt(DOCUMENT_LENGTH - 2 * length);
                quotes.add(retyped(bible.substring(start, start + 2 * length), length, kind, random));
            }
            Map<String, ?> options =
                    Workload.with(OPTIONS, "text", kind == Kind.TYPESET ? document.replace('\'', '’') : document);
            bodies.addAll((batch == 1
                            ? Workload.singles("search", options, quotes)
                            : Workload.batches("search", options, quotes, batch))
                    .bodies());
            folded.add(new NativePeer.Share(
                    fold(document), quotes.stream().map(QuoteRows::fold).toList()));
        }
        Workload workload = new Workload(batch == 1 ? "/v1/search" : "/v1/search/batch", bodies);
        NativePeer edlib = new NativePeer("edlib", "edlib-search", (int) (ERROR_RATE * length), folded);
        int count = Race.TURNS * perDocument;
        Checks.requireSame(
                "beside edlib",
                services.ours(workload).answers(count).stream()
                        .map(answer -> answer.at("/matches/0/distance").asLong(-1))
                        .toList(),
                edlib.answers().stream().map(answer -> answer.get(0)).toList());
        return services.race(workload, 2 * perDocument, edlib);
    }

    /** The passage's start on one line, edited, in another case and in curly quotes, whose two marks count as edits. */
    private static String retyped(String passage, int length, Kind kind, Random random) {
        int marks = 2;
        String line = oneLine(passage);
        String edited = Inputs.mutated(
                line.substring(0, length), Math.max(0, (int) (kind.edited * length) - marks), true, random);
        String words = oneLine(edited + line.substring(length)).substring(0, length - marks);
        String recased = words.substring(0, CAPITALS).toUpperCase(Locale.ROOT) + words.substring(CAPITALS);
        return "“" + recased.replace('\'', '’') + "”";
    }

    /** edlib folds nothing, so it is handed the folded strings for free. */
    private static String fold(String text) {
        return oneLine(text).toLowerCase(Locale.ROOT).replace('’', '\'').replaceAll("[“”]", "\"");
    }

    private static String oneLine(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }
}
