package io.nearmatch.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import tools.jackson.databind.JsonNode;

/** A million short reads of the genome, beside the same bases as one record. */
final class ReadRows {
    private static final int READS = 1_000_000;
    private static final int READ_LENGTH = 75;
    private static final int PATTERN_LENGTH = 23;
    private static final int EDITS = 2;
    private static final int BATCH = 100;

    private ReadRows() {}

    static List<Row> all() {
        String reads = "Reads, a million of 75 bases, m = 23, ";
        return List.of(
                new Row(reads + "2 edits", services -> race(services, "levenshtein", 1)),
                new Row(reads + "2 mismatches", services -> race(services, "hamming", 1)),
                new Row(reads + "2 mismatches, batches of 100", services -> race(services, "hamming", BATCH)));
    }

    static void write(Path texts) throws IOException {
        String genome = Inputs.text("genome");
        Random random = new Random(1);
        try (Writer reads = Files.newBufferedWriter(texts.resolve("reads.fastq"));
                Writer joined = Files.newBufferedWriter(texts.resolve("joined.fas"))) {
            joined.write(">joined\n");
            for (int read = 0; read < READS; read++) {
                int from = random.nextInt(genome.length() - READ_LENGTH);
                String bases = genome.substring(from, from + READ_LENGTH);
                reads.write("@read." + read + "\n" + bases + "\n+\n" + "I".repeat(READ_LENGTH) + "\n");
                joined.write(bases + "\n");
            }
        }
    }

    private static Race race(Services services, String metric, int batch) throws IOException, InterruptedException {
        boolean gaps = metric.equals("levenshtein");
        List<String> patterns = Inputs.patterns(Inputs.text("genome"), Race.TURNS * batch, PATTERN_LENGTH, EDITS, gaps);
        Map<String, ?> options = Map.of("metric", metric, "maxDistance", EDITS, "bothStrands", true, "report", "all");
        Workload searches = batch == 1
                ? Workload.singles("search", options, patterns)
                : Workload.batches("search", options, patterns, batch);
        Requests reads = services.ours(searches.with("corpus", "reads"));
        Requests joined =
                new Requests("the same bases as one record", services.current(), searches.with("corpus", "joined"));
        List<String> sites = sites(reads.answers(Race.TURNS));
        Checks.requireSame("beside one record", sites, sites(joined.answers(Race.TURNS)));
        Checks.requireSame("sites were found", sites.isEmpty(), false);
        return new Race(reads, List.of(joined), null);
    }

    /** The matches that end so far into a read that they cannot have started in the one before. */
    private static List<String> sites(List<JsonNode> answers) {
        List<String> sites = new ArrayList<>();
        for (JsonNode answer : answers) {
            for (JsonNode match : answer.get("matches")) {
                long end = match.get("recordIndex").asLong() * READ_LENGTH
                        + match.get("end").asLong();
                if ((end - 1) % READ_LENGTH >= PATTERN_LENGTH + EDITS) {
                    sites.add(end + " " + match.get("strand") + " " + match.get("distance") + " " + match.get("text"));
                }
            }
        }
        return sites;
    }
}
