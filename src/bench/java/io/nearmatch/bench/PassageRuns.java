package io.nearmatch.bench;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.json.JsonMapper;

/** Shared passages over HTTP with the texts inline, on one worker: each input whole, and the mean of its ten parts. */
final class PassageRuns {
    private static final String PATH = "/v1/passages";
    private static final int RUNS = 4;
    private static final int PARTS = 10;
    private static final String LINE =
            "Connection to the upstream host was reset by its peer, so it will be tried again.\n";

    /** The request for the tenths of an input from the first up to the second. */
    private record Job(String name, BiFunction<Integer, Integer, Map<String, ?>> body) {}

    private PassageRuns() {}

    private static List<Job> jobs() {
        String bible = Inputs.text("bible");
        Random random = new Random(1);
        UnaryOperator<String> edition = text -> text.lines()
                .map(line -> Inputs.mutated(line, line.length() / 100, true, random))
                .collect(Collectors.joining("\n"));
        BiFunction<Integer, Integer, String> part =
                (from, to) -> bible.substring(bible.length() / PARTS * from, bible.length() / PARTS * to);
        String header = Inputs.psalm(bible);
        List<String> words = Inputs.words();
        BiFunction<Integer, Integer, String> headed = (from, to) -> IntStream.range(1000 * from, 1000 * to)
                .mapToObj(file -> header + "\n"
                        + new Random(file)
                                .ints(40, 0, words.size())
                                .mapToObj(words::get)
                                .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("\n"));
        // Unlike the Bible's tenths, these share nothing with each other, so the answer grows only tenfold.
        BiFunction<Integer, Integer, String> ciphers = (from, to) -> IntStream.range(from, to)
                .mapToObj(shift -> shifted(part.apply(0, 3), shift))
                .collect(Collectors.joining("\n"));
        return List.of(
                new Job(
                        "The Bible against itself",
                        (from, to) -> Map.of("text", part.apply(from, to), "ignore", List.of("case"))),
                new Job("Its first 1.3 MB in ten ciphers", (from, to) -> Map.of("text", ciphers.apply(from, to))),
                new Job(
                        "The Bible against a copy with typos",
                        (from, to) ->
                                Map.of("text", part.apply(from, to), "other", edition.apply(part.apply(from, to)))),
                new Job(
                        "A header 10,000 times, between other words",
                        (from, to) -> Map.of("text", headed.apply(from, to))),
                new Job("One line 100,000 times", (from, to) -> Map.of("text", LINE.repeat(10_000 * (to - from)))));
    }

    private static String shifted(String text, int shift) {
        return text.toLowerCase(Locale.ROOT)
                .chars()
                .map(c -> c >= 'a' && c <= 'z' ? 'a' + (c - 'a' + shift) % 26 : c)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    static void run(Jvm jvm) throws IOException, InterruptedException {
        Table table = new Table("passages", List.of("Job", "Time", "A tenth of it", "Ratio"));
        try (Service service = new Service(jvm, List.of("--nearmatch.workers=1"))) {
            for (Job job : jobs()) {
                Map<String, ?> whole = job.body().apply(0, PARTS);
                if (service.post(PATH, whole).get("matches").isEmpty()) {
                    throw new IllegalStateException(job.name() + ": no passage was found");
                }
                double nanos = quickest(service, whole);
                double tenth = 0;
                for (int part = 0; part < PARTS; part++) {
                    tenth += quickest(service, job.body().apply(part, part + 1)) / PARTS;
                }
                table.add(job.name(), Table.time(nanos), Table.time(tenth), Table.times(nanos / tenth));
            }
        }
        double peer = Double.POSITIVE_INFINITY;
        for (int run = 0; run < RUNS && (run == 0 || peer < 5e9); run++) {
            long start = System.nanoTime();
            Programs.run("sim_text", "-r", 12, "-n", Inputs.path("bible"));
            peer = Math.min(peer, (double) (System.nanoTime() - start));
        }
        table.add("`sim_text -r 12 -n` on the Bible, a whole process", Table.time(peer), "", "");
    }

    private static double quickest(Service service, Map<String, ?> body) throws IOException {
        byte[] bytes = JsonMapper.shared().writeValueAsBytes(body);
        double nanos = Double.POSITIVE_INFINITY;
        for (int run = 0; run < RUNS; run++) {
            nanos = Math.min(nanos, service.requestNanos(PATH, bytes));
        }
        return nanos;
    }
}
