package io.nearmatch.bench;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One short pattern in a corpus. */
final class SearchRows {
    private static final int PATTERNS = 24;

    private SearchRows() {}

    static List<Row> all() {
        return List.of(
                new Row("Search, E. coli, m = 23, k = 3", services -> edits(services, "genome", 23, 3)),
                new Row("Search, Bible, m = 27, k = 3", services -> edits(services, "bible", 27, 3)),
                new Row("Search, E. coli, m = 150, k = 15", services -> edits(services, "genome", 150, 15)),
                new Row("Search, E. coli, m = 23, `hamming`, k = 3", SearchRows::mismatches),
                new Row("Search, Bible, m = 27, `typo`, k = 2", services -> weighted(services, "typo")),
                new Row("Search, Bible, m = 27, `shape`, k = 2", services -> weighted(services, "shape")),
                new Row(
                        "Search, Bible, m = 27, exact",
                        services -> services.race(searches("bible", patterns("bible", 27, 0), 0), PATTERNS)));
    }

    private static List<String> patterns(String corpus, int m, int k) {
        return Inputs.patterns(Inputs.text(corpus), PATTERNS, m, k, true);
    }

    private static Workload searches(String corpus, List<String> patterns, int k) {
        return Workload.singles("search", Map.of("corpus", corpus, "maxDistance", k), patterns);
    }

    private static Race edits(Services services, String corpus, int m, int k) throws IOException, InterruptedException {
        List<String> patterns = patterns(corpus, m, k);
        return services.race(
                searches(corpus, patterns, k), PATTERNS, checkAgainstEdlib(services.current(), corpus, patterns, k));
    }

    /** edlib reports only the ends at the best distance. */
    static NativePeer checkAgainstEdlib(Service service, String corpus, List<String> patterns, int k)
            throws IOException, InterruptedException {
        NativePeer edlib = NativePeer.searching("edlib", "edlib-search", k, Inputs.text(corpus), patterns);
        List<List<Long>> ours = new Requests(
                        "", service, searches(corpus, patterns, k).with("report", "all"))
                .answers(patterns.size()).stream()
                        .map(answer -> {
                            long best = answer.findValues("distance").stream()
                                    .mapToLong(distance -> distance.asLong())
                                    .min()
                                    .orElse(-1);
                            Stream<Long> ends = answer.get("matches")
                                    .valueStream()
                                    .filter(match -> match.get("distance").asLong() == best)
                                    .map(match -> match.get("end").asLong());
                            return Stream.concat(Stream.of(best), ends).toList();
                        })
                        .toList();
        Checks.requireSame("beside edlib", ours, edlib.answers());
        return edlib;
    }

    private static Race mismatches(Services services) throws IOException, InterruptedException {
        String genome = Inputs.text("genome");
        List<String> patterns = Inputs.patterns(genome, Race.TURNS, 23, 3, false);
        NativePeer hyperscan = NativePeer.searching("Hyperscan", "hyperscan", 3, genome, patterns);
        Workload searches = searches("genome", patterns, 3).with("metric", "hamming");
        List<List<Long>> ends = services.ours(searches.with("report", "all")).answers(patterns.size()).stream()
                .map(answer -> answer.findValues("end").stream()
                        .map(end -> end.asLong())
                        .toList())
                .toList();
        Checks.requireSame("beside Hyperscan", ends, hyperscan.answers());
        return services.race(searches, patterns.size(), hyperscan);
    }

    private static Race weighted(Services services, String metric) throws IOException, InterruptedException {
        Workload searches = searches("bible", patterns("bible", 27, 2), 2).with("metric", metric);
        Requests sellers = new Requests("our `sellers`", services.current(), searches.with("algorithm", "sellers"));
        Checks.requireSameAnswers(services.ours(searches), sellers, 4);
        return services.race(searches, PATTERNS, sellers);
    }
}
