package io.nearmatch.bench;

import io.nearmatch.core.Lender;
import io.nearmatch.core.Router;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Metric;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Clusters of long entries and of many, mentions of a large dictionary, and both on two workers. */
final class JoinRows {
    private static final int PAGES_CHECKED = 150;
    private static final int SENTENCE = 150;
    private static final int DOCUMENT = 10_000;

    private JoinRows() {}

    static List<Row> all() {
        Map<String, ?> alike = Map.of("minSimilarity", 0.8);
        Map<String, ?> jaro = Map.of("metric", "jaro-winkler", "minSimilarity", 0.93);
        IntFunction<List<String>> verses = count -> EntryList.VERSES.entries().subList(0, count);
        return List.of(
                new Row(
                        "Lists, clusters of 31,000 verses, similarity 0.8",
                        services -> ListRows.clusters(services, verses, 31_000, alike, ListRows.CLUSTERS_CHECKED)),
                new Row(
                        "Lists, clusters of 8,000 verses, `typo`, similarity 0.8",
                        services -> ListRows.clusters(
                                services, verses, 8000, Workload.with(alike, "metric", "typo"), PAGES_CHECKED)),
                new Row(
                        "Lists, clusters of 1,500 pages of 3 kB, similarity 0.8",
                        services -> ListRows.clusters(services, JoinCases::pages, 1500, alike, PAGES_CHECKED)),
                new Row(
                        "Lists, clusters of 100,000 names, `jaro-winkler` 0.93",
                        services ->
                                ListRows.clusters(services, ListRows::names, 100_000, jaro, ListRows.CLUSTERS_CHECKED)),
                new Row(
                        "Mentions of 100,000 names in a sentence, rate 0.15",
                        services -> mentions(services, SENTENCE, "levenshtein")),
                new Row(
                        "Mentions of 100,000 names in 10 kB, `typo`, rate 0.15",
                        services -> mentions(services, DOCUMENT, "typo")),
                new Row(
                        "Mentions of 100,000 names in 200 kB, rate 0.15, two workers, in process",
                        services -> twoWorkers(
                                JoinCases.mentions(EntryList.NAMES.entries(), true, 200_000, Metric.LEVENSHTEIN, "0.15")
                                        .apply(Router.AUTO))),
                new Row(
                        "Lists, clusters of 12,000 verses, two workers, in process",
                        services -> twoWorkers(JoinCases.clusters(verses.apply(12_000), Metric.LEVENSHTEIN, "0.8")
                                .apply(Router.AUTO))));
    }

    private static Race mentions(Services services, int length, String metric)
            throws IOException, InterruptedException {
        List<String> names = EntryList.NAMES.entries();
        Map<String, ?> options = Map.of("dictionary", EntryList.NAMES.corpus(), "maxErrorRate", 0.15, "metric", metric);
        Workload workload = new Workload(
                "/v1/mentions",
                IntStream.range(0, Race.TURNS)
                        .mapToObj(seed -> Workload.with(options, "text", JoinCases.mentioning(names, length, seed)))
                        .toList());
        Checks.requireSameAnswers(
                services.ours(workload), services.ours(workload.with("algorithm", "search-batch")), 1);
        return new Race(services.ours(workload), List.of(), services.release(workload));
    }

    private static Race twoWorkers(Function<Work, Object> job) {
        Lender second = Lender.of(ForkJoinPool.commonPool(), 1);
        if (!job.apply(Work.unlimited()).equals(job.apply(lending(second)))) {
            throw new IllegalStateException("Two workers gave another answer than one");
        }
        return new Race(timed("Nearmatch", job, second), List.of(timed("one worker", job, Lender.NONE)), null);
    }

    private static Side timed(String name, Function<Work, Object> job, Lender lender) {
        return Side.of(name, () -> {
            long start = System.nanoTime();
            Objects.requireNonNull(job.apply(lending(lender)));
            return (double) (System.nanoTime() - start);
        });
    }

    private static Work lending(Lender lender) {
        return new Work(new Work.Supervisor() {
            @Override
            public Lender lender() {
                return lender;
            }

            @Override
            public void checkpoint() {}

            @Override
            public long grant(long totalBytes) {
                return Long.MAX_VALUE;
            }

            @Override
            public void expect(double steps) {}
        });
    }
}
