package io.nearmatch.bench;

import static io.nearmatch.bench.EntryList.BARCODES;
import static io.nearmatch.bench.EntryList.CYRILLIC_NAMES;
import static io.nearmatch.bench.EntryList.NAMES;
import static io.nearmatch.bench.EntryList.URLS;
import static io.nearmatch.bench.EntryList.VERSES;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Lookups among entries that are longer than a word. */
final class PhraseRows {
    private static final int PATTERNS = 400;
    private static final int BATCH = 50;

    /** Large enough that reading the candidates hardly counts on either side. */
    private static final int JOIN_BATCH = 200;

    private static final int CHECKED = 20;
    private static final Map<String, ?> TOP_FIVE = Map.of("limit", 5);

    private PhraseRows() {}

    static List<Row> all() {
        return List.of(
                new Row("Lookup, dblp-acm inline, top 10", services -> join(services, "levenshtein")),
                new Row("Lookup, dblp-acm inline, `indel`, top 10", services -> join(services, "indel")),
                new Row(
                        "Lookup, 100,000 names, 4 edits, top 5",
                        services -> nearest(services, NAMES, length -> 4, TOP_FIVE)),
                new Row(
                        "Lookup, 100,000 names, 4 edits, `osa`, top 5",
                        services -> nearest(services, NAMES, length -> 4, Workload.with(TOP_FIVE, "metric", "osa"))),
                new Row(
                        "Lookup, 30,000 Cyrillic names, 4 edits, top 5",
                        services -> nearest(services, CYRILLIC_NAMES, length -> 4, TOP_FIVE)),
                new Row(
                        "Lookup, 31,102 verses, an eighth edited, top 5",
                        services -> nearest(services, VERSES, length -> length / 8, TOP_FIVE)),
                new Row(
                        "Lookup, 30,000 URLs of one site, 3 edits, top 5",
                        services -> nearest(services, URLS, length -> 3, TOP_FIVE)),
                new Row("Lookup, 100,000 barcodes of 16 bases, k = 2", PhraseRows::barcodes),
                new Row("Lookup, one name among 10,000 inline, top 10", PhraseRows::oneInline));
    }

    private static Race join(Services services, String metric) throws IOException, InterruptedException {
        Map<String, ?> options = Map.of("candidates", Inputs.records("candidates"), "metric", metric);
        List<String> queries = Inputs.records("queries").subList(0, 4 * JOIN_BATCH);
        return services.race(Workload.batches("lookup", options, queries, JOIN_BATCH), JOIN_BATCH);
    }

    private static Race nearest(Services services, EntryList list, IntUnaryOperator edits, Map<String, ?> options)
            throws IOException, InterruptedException {
        List<String> patterns = Inputs.edited(list.entries(), PATTERNS, edits);
        Map<String, ?> inCorpus = Workload.with(options, "corpus", list.corpus());
        return services.race(Workload.batches("lookup", inCorpus, patterns, BATCH), CHECKED);
    }

    private static Race barcodes(Services services) throws IOException, InterruptedException {
        Map<String, ?> options = Map.of("corpus", BARCODES.corpus(), "maxDistance", 2);
        List<String> reads = Inputs.edited(BARCODES.entries(), PATTERNS, length -> 2);
        return services.race(Workload.batches("lookup", options, reads, BATCH), PATTERNS);
    }

    private static Race oneInline(Services services) throws IOException, InterruptedException {
        List<String> names = NAMES.entries().subList(0, 10_000);
        return services.race(
                Workload.singles("lookup", Map.of("candidates", names), Inputs.edited(names, CHECKED, length -> 4)),
                CHECKED);
    }
}
