package io.nearmatch.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Peptides in the translated genome. */
final class ProteinRows {
    private static final String CORPUS = "proteins";
    private static final int PATTERNS = 24;
    private static final int LENGTH = 20;
    private static final int EDITS = 3;

    private ProteinRows() {}

    static List<Row> all() {
        return List.of(
                new Row("Proteins, E. coli translated, m = 20, k = 3", ProteinRows::plain),
                new Row("Proteins, the same with two X in the pattern", ProteinRows::withWildcards));
    }

    static void write(Path texts) throws IOException {
        Files.writeString(texts.resolve(CORPUS + ".faa"), Inputs.text(CORPUS));
    }

    private static List<String> peptides() {
        return Inputs.patterns(Inputs.text(CORPUS), PATTERNS, LENGTH, EDITS, true);
    }

    private static Workload searches(List<String> peptides) {
        return Workload.singles("search", Map.of("corpus", CORPUS, "maxDistance", EDITS), peptides);
    }

    private static Race plain(Services services) throws IOException, InterruptedException {
        Side edlib = SearchRows.checkAgainstEdlib(services.current(), CORPUS, peptides(), EDITS);
        return new Race(services.ours(searches(peptides())), List.of(edlib), null);
    }

    private static Race withWildcards(Services services) throws IOException, InterruptedException {
        Workload searches = searches(peptides().stream()
                .map(peptide -> peptide.replaceFirst("(.{6}).(.{8}).", "$1X$2X"))
                .toList());
        Requests sellers = new Requests("our `sellers`", services.current(), searches.with("algorithm", "sellers"));
        Checks.requireSameAnswers(services.ours(searches), sellers, 4);
        return new Race(services.ours(searches), List.of(sellers), null);
    }
}
