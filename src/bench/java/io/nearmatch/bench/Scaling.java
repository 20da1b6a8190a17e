package io.nearmatch.bench;

import io.nearmatch.core.distance.StringPair;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;

/** Each route at a usual size and at ten times that, over HTTP with the input inline. */
final class Scaling {
    private record Route(String path, String input, IntFunction<Map<String, ?>> body) {}

    private Scaling() {}

    private static List<Route> routes() {
        String bible = Inputs.text("bible");
        String genome = Inputs.text("genome");
        List<String> words = new ArrayList<>(Inputs.words());
        Collections.shuffle(words, new Random(1));
        List<StringPair> pairs = Inputs.wordPairs();
        List<String> patterns = Inputs.patterns(bible, 200, 27, 3, true);
        IntFunction<String> withPsalm = times -> Inputs.psalm(bible) + bible.substring(0, 420_000 * times);
        return List.of(
                new Route(
                        "distance",
                        "10,000 bases, 100 edits, with alignment",
                        times -> Map.of(
                                "text",
                                Inputs.mutated(genome.substring(0, 10_000 * times), 100, true, new Random(1)),
                                "pattern",
                                genome.substring(0, 10_000 * times),
                                "alignment",
                                true)),
                new Route("distance/batch", "10,000 pairs", times -> Map.of("pairs", pairs.subList(0, 10_000 * times))),
                new Route(
                        "search",
                        "420 kB of text",
                        times -> Map.of("text", withPsalm.apply(times), "pattern", patterns.get(0), "maxDistance", 3)),
                new Route(
                        "search/batch",
                        "20 patterns in the Bible corpus",
                        times -> Map.of(
                                "corpus", "bible", "patterns", patterns.subList(0, 20 * times), "maxDistance", 3)),
                new Route(
                        "lookup",
                        "30,000 candidates",
                        times -> Map.of(
                                "candidates",
                                words.subList(0, 30_000 * times),
                                "pattern",
                                "mispeling",
                                "metric",
                                "typo")),
                new Route(
                        "lookup/batch",
                        "100 patterns in the word list",
                        times -> Map.of(
                                "corpus",
                                "words",
                                "patterns",
                                Inputs.misspellings(100 * times),
                                "metric",
                                "osa",
                                "maxDistance",
                                2)),
                new Route(
                        "near-duplicates",
                        "420 kB of text",
                        times -> Map.of("text", withPsalm.apply(times), "pattern", Inputs.psalm(bible))),
                new Route(
                        "near-duplicates",
                        "420 kB of text, all of it combed by `greedy`",
                        times -> Map.of(
                                "text", withPsalm.apply(times), "pattern", Inputs.psalm(bible), "algorithm", "greedy")),
                new Route(
                        "semi-local",
                        "42 kB of text, m = 300, with windows",
                        times -> Map.of(
                                "text",
                                bible.substring(0, 42_000 * times),
                                "pattern",
                                Inputs.psalm(bible),
                                "window",
                                300)));
    }

    static void run(Jvm jvm) throws IOException, InterruptedException {
        Table table = new Table(
                "scaling", List.of("Route", "Usual input", "Time", "At ten times", "Allocated", "At ten times"));
        try (Service service = new Service(jvm)) {
            service.settle();
            for (Route route : routes()) {
                double[] nanos = new double[2];
                double[] bytes = new double[2];
                for (int size = 1; size >= 0; size--) {
                    Map<String, ?> body = route.body().apply(size == 0 ? 1 : 10);
                    nanos[size] = service.nanos("/v1/" + route.path(), List.of(body));
                    // A request that wrk left running would finish later, and be counted instead.
                    Thread.sleep(2 * Math.round(nanos[size] / 1e6));
                    service.post("/v1/" + route.path(), body);
                    Thread.sleep(50);
                    bytes[size] =
                            service.post("/allocated", Map.of()).get("value").asDouble();
                }
                table.add(
                        "`" + route.path() + "`",
                        route.input(),
                        Table.time(nanos[0]),
                        Table.times(nanos[1] / nanos[0]),
                        Table.megabytes(bytes[0]),
                        Table.times(bytes[1] / bytes[0]));
            }
        }
    }
}
