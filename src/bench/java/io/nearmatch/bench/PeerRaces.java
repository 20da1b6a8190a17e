package io.nearmatch.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs the chosen rows beside their peers and the release. A row that fails is reported, and the others go on. */
final class PeerRaces {
    private static final int SETTLING_SECONDS = 8;

    private final Pattern chosen;
    private final Path releaseJar;
    private final List<String> failures = new ArrayList<>();

    PeerRaces(Pattern chosen, Path releaseJar) {
        this.chosen = chosen;
        this.releaseJar = releaseJar;
    }

    List<String> failures() {
        return failures;
    }

    /** By job, in the table's order. A row that failed has no result. */
    Map<String, Optional<Race.Result>> run(Jvm jvm) throws IOException, InterruptedException {
        Map<String, Optional<Race.Result>> results = new LinkedHashMap<>();
        for (DataFolder folder : DataFolder.values()) {
            List<Row> rows = rows(folder)
                    .flatMap(List::stream)
                    .filter(row -> chosen.matcher(row.job()).find())
                    .toList();
            if (rows.isEmpty()) {
                continue;
            }
            List<String> settings = folder.prepare();
            try (Service current = new Service(jvm, settings);
                    Service released = Service.release(jvm, releaseJar, settings)) {
                // Beside a lookup among phrases, the HTTP stack's time does not show.
                if (folder == DataFolder.TEXTS) {
                    current.settle(SETTLING_SECONDS);
                    released.settle(SETTLING_SECONDS);
                }
                for (Row row : rows) {
                    results.put(row.job(), run(row, new Services(jvm, current, released)));
                }
            }
        }
        if (results.isEmpty()) {
            throw new IllegalArgumentException("--jobs: no job's name matches " + chosen);
        }
        return results;
    }

    private static Stream<List<Row>> rows(DataFolder folder) {
        if (folder == DataFolder.SEQUENCES) {
            return Stream.of(ReadRows.all(), ProteinRows.all());
        }
        return folder == DataFolder.LISTS
                ? Stream.of(
                        PhraseRows.all(), WeightedRows.all(), ListWorkerRows.all(), ListRows.all(), PartialRows.all())
                : Stream.of(
                        SearchRows.all(),
                        GuideRows.all(),
                        QuoteRows.all(),
                        DocumentRows.all(),
                        FoldRows.all(),
                        DuplicateRows.all(),
                        PairRows.all(),
                        KernelRows.all(),
                        new SpellingRows().all());
    }

    private Optional<Race.Result> run(Row row, Services services) throws InterruptedException {
        String label = services.jvm().label() + ": " + row.job();
        long start = System.nanoTime();
        try {
            Race.Result result =
                    services.withRelease(row.setup().check(services)).run();
            System.err.println(label + ": " + String.join(" | ", PeerTable.cells(result)) + " (took "
                    + Math.round((System.nanoTime() - start) / 1e9) + " s)");
            return Optional.of(result);
        } catch (IOException | IllegalStateException failed) {
            System.err.println(label + " FAILED: " + failed);
            failures.add(label);
            return Optional.empty();
        }
    }
}
