package io.nearmatch.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Overload and deadlines, on a service with default settings. Every step has a fixed length, so the run ends by itself. */
public final class Load {
    /** Ten times what the default workers and queue can hold. */
    private static final int CROWD = 10 * (Runtime.getRuntime().availableProcessors() + 64);

    private static final List<String> PARTS = List.of("overload", "stalled", "deadlines", "fairness");
    private static final String QUICK = "--quick";
    private static final int DEADLINE_MILLIS = 300;

    /** No small body keeps it busy until the deadline. */
    private static final String LINEAR_ENGINE = "jaro-linear";

    private static final Random RANDOM = new Random(1);

    private final Service service;
    private final ExecutorService background = Executors.newCachedThreadPool();

    private Load(Service service) {
        this.service = service;
    }

    /** Takes the names of parts, {@code --quick}, and settings for the service. */
    public static void main(String[] args) throws IOException, InterruptedException, ExecutionException {
        List<String> parts =
                Stream.of(args).filter(arg -> !arg.startsWith("--")).toList();
        List<String> settings = Stream.of(args)
                .filter(arg -> arg.startsWith("--") && !arg.equals(QUICK))
                .toList();
        if (!PARTS.containsAll(parts)) {
            throw new IllegalArgumentException("The parts are " + PARTS);
        }
        Crowds.Schedule schedule = List.of(args).contains(QUICK) ? Crowds.Schedule.QUICK : Crowds.Schedule.FULL;
        Files.createDirectories(Programs.OUTPUT);
        try (Service service =
                new Service(new Jvm("", Path.of(System.getProperty("java.home")), List.of(Jvm.VECTORS)), settings)) {
            Load load = new Load(service);
            try {
                service.settle();
                for (String part : parts.isEmpty() ? PARTS : parts) {
                    switch (part) {
                        case "overload" -> load.overload(schedule);
                        case "stalled" -> new StalledUploads(service, fullTable(8), largeSearch()).measureAll();
                        case "deadlines" -> load.deadlines();
                        default -> load.fairness();
                    }
                }
            } finally {
                load.background.shutdownNow();
            }
        }
    }

    private static String letters(int length) {
        StringBuilder letters = new StringBuilder(length);
        RANDOM.ints(length, 0, 4).forEach(index -> letters.append("ACGT".charAt(index)));
        return letters.toString();
    }

    private static Map<String, ?> fullTable(int length) {
        return Map.of("text", letters(length), "pattern", letters(length), "algorithm", "wagner-fischer");
    }

    private static Map<String, ?> largeSearch() {
        String large = letters(8_000_000);
        return Map.of("text", large, "pattern", large.substring(7_000_000, 7_000_023), "maxDistance", 3);
    }

    private void overload(Crowds.Schedule schedule) throws IOException, InterruptedException, ExecutionException {
        Crowds crowds = new Crowds(service, schedule);
        crowds.measure("Two words", "/v1/distance", fullTable(8), CROWD);
        crowds.measure("1,000 × 1,000 cells", "/v1/distance", fullTable(1000), CROWD);
        crowds.measure("5,000 × 5,000 cells", "/v1/distance", fullTable(5000), CROWD);
        Map<String, Object> search = new HashMap<>(largeSearch());
        crowds.measure("Search in 8 MB", "/v1/search", search, 40);
        // Slow enough that bodies are refused for want of memory.
        search.put("algorithm", "sellers");
        crowds.measure("The same by `sellers`", "/v1/search", search, 40);
    }

    /** Small bodies whose jobs outlast the deadline in any engine, so that transfer time hardly counts. */
    private static Map<String, List<Map<String, ?>>> endlessJobs() {
        String text = letters(400_000);
        List<String> patterns = Stream.generate(() -> letters(24)).limit(20_000).toList();
        List<String> entries = Stream.generate(() -> letters(60)).limit(5000).toList();
        return Map.of(
                "distance",
                List.of(
                        Map.of("text", text, "pattern", letters(400_000)),
                        Map.of("text", text, "pattern", letters(400_000), "metric", "jaro-winkler")),
                "search",
                List.of(
                        Map.of("text", text, "patterns", patterns),
                        Map.of("text", text, "patterns", patterns, "metric", "hamming"),
                        Map.of("text", text, "patterns", patterns, "maxDistance", 5)),
                "lookup",
                Stream.of("levenshtein", "jaro-winkler", "trigram")
                        .<Map<String, ?>>map(
                                metric -> Map.of("candidates", entries, "patterns", patterns, "metric", metric))
                        .toList(),
                "clusters",
                List.of(
                        Map.of("candidates", patterns, "maxDistance", 5),
                        Map.of("candidates", patterns, "metric", "jaro-winkler", "minSimilarity", 0.95),
                        Map.of("candidates", patterns, "metric", "trigram", "minSimilarity", 0.85)),
                "mentions",
                List.of(
                        Map.of("text", text, "candidates", patterns, "boundary", "any", "maxDistance", 5),
                        Map.of("text", "a ".repeat(200_000), "candidates", List.of("a ".repeat(5000) + "b"))),
                "costs/fit",
                List.of(Map.of(
                        "pairs",
                        Stream.generate(() -> Map.of("text", letters(500), "pattern", letters(500)))
                                .limit(1000)
                                .toList())),
                "near-duplicates",
                List.of(
                        Map.of("text", text.substring(0, 100_000), "pattern", letters(3000)),
                        Map.of("text", text, "pattern", letters(40_000))),
                "semi-local",
                List.of(Map.of("text", text, "pattern", letters(40_000))));
    }

    private void deadlines() throws IOException, InterruptedException {
        Map<String, List<Map<String, ?>>> jobs = endlessJobs();
        List<String> neverLate = new ArrayList<>();
        Table table = new Table("deadlines", List.of("Task", "Engine", "504 after the deadline, at worst of 5"));
        for (JsonNode engine :
                JsonMapper.shared().readTree(service.get("/v1/algorithms")).get("algorithms")) {
            String task = engine.get("task").asString();
            if (engine.get("name").asString().equals(LINEAR_ENGINE)) {
                continue;
            }
            double worst = -1;
            for (Map<String, ?> job : Objects.requireNonNull(jobs.get(task))) {
                Map<String, Object> request = new HashMap<>(job);
                request.putAll(Map.of("algorithm", engine.get("name").asString(), "timeoutMillis", DEADLINE_MILLIS));
                byte[] body = JsonMapper.shared().writeValueAsBytes(request);
                for (int round = 0; round < 5; round++) {
                    long start = System.nanoTime();
                    boolean late = service.send("/v1/" + task + (job.containsKey("patterns") ? "/batch" : ""), body)
                                    .statusCode()
                            == 504;
                    worst = late ? Math.max(worst, System.nanoTime() - start - DEADLINE_MILLIS * 1e6) : worst;
                }
            }
            if (worst < 0) {
                neverLate.add(task + " " + engine.get("name").asString());
            } else {
                table.add(task, engine.get("name").asString(), Table.time(worst));
            }
        }
        Checks.requireSame("engines that met no deadline", neverLate.toString(), "[]");
    }

    private void fairness() throws IOException, InterruptedException {
        byte[] huge = JsonMapper.shared().writeValueAsBytes(fullTable(200_000));
        List<Future<?>> running = Stream.<Future<?>>generate(
                        () -> background.submit(() -> service.send("/v1/distance", huge)))
                .limit(6)
                .toList();
        Thread.sleep(1000);
        double[] nanos = new double[200];
        for (int i = 0; i < nanos.length; i++) {
            long start = System.nanoTime();
            service.post("/v1/distance", fullTable(8));
            nanos[i] = (double) (System.nanoTime() - start);
        }
        Checks.requireSame("the huge jobs are still running", running.stream().anyMatch(Future::isDone), false);
        Arrays.sort(nanos);
        new Table("fairness", List.of("Small requests beside six huge ones", "Median", "Slowest"))
                .add(nanos.length, Table.time(nanos[nanos.length / 2]), Table.time(nanos[nanos.length - 1]));
    }
}
