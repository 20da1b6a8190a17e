package io.nearmatch.bench;

import io.nearmatch.core.Router;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.distance.StringPair;
import io.nearmatch.core.distance.run.PairMatcher;
import java.io.IOException;
import java.util.List;

/** Jobs that JMH times in process. */
final class KernelRows {
    private KernelRows() {}

    static List<Row> all() {
        return List.of(
                new Row("In process: exact search, E. coli, m = 23", services -> exact(services.jvm(), "genome")),
                new Row("In process: exact search, Bible, m = 27", services -> exact(services.jvm(), "bible")),
                new Row("In process: 10,000 bases, 5% apart, k = 1,000", services -> longPairs(services.jvm())),
                new Row("In process: combing, 512 × 100,000", services -> {
                    new SemiLocalKernels().checkCombing();
                    Side scalar = Side.of(
                            "our scalar combing", () -> services.jvm().nanos(SemiLocalKernels.class, "scalarCombing"));
                    return new Race(ours(services.jvm(), SemiLocalKernels.class, "combing"), List.of(scalar), null);
                }),
                new Row("In process: `semi-local`, m = 100, 3 copies in 10,000", services -> {
                    SemiLocalKernels kernels = new SemiLocalKernels();
                    kernels.checkSemiLocal();
                    // At seconds a call, the check has warmed it up, and JMH's seven calls would add nothing.
                    Side luciv = Side.of("our `luciv`", () -> {
                        long start = System.nanoTime();
                        kernels.luciv();
                        return (double) (System.nanoTime() - start);
                    });
                    return new Race(ours(services.jvm(), SemiLocalKernels.class, "semiLocal"), List.of(luciv), null);
                }));
    }

    private static Side ours(Jvm jvm, Class<?> benchmark, String method, Object... namesAndValues) {
        return Side.of("Nearmatch", () -> jvm.nanos(benchmark, method, namesAndValues));
    }

    /** The benchmark's set-up compares the answers. */
    private static Race exact(Jvm jvm, String text) {
        return new Race(
                ours(jvm, ExactSearch.class, "ours", "name", text),
                List.of(Side.of("`String.indexOf`", () -> jvm.nanos(ExactSearch.class, "indexOf", "name", text))),
                null);
    }

    private static Race longPairs(Jvm jvm) throws IOException, InterruptedException {
        List<StringPair> pairs = LongPairs.pairs();
        NativePeer edlib = PairRows.peer("edlib", "edlib-pair", LongPairs.BOUND, pairs);
        PairMatcher matcher = Jobs.matcher(Router.AUTO, Metric.LEVENSHTEIN, LongPairs.BOUND, 1, Integer.MAX_VALUE);
        Checks.requireSame(
                "beside edlib",
                pairs.stream()
                        .map(pair -> List.of(Jobs.distance(matcher, pair) / Costs.UNIT))
                        .toList(),
                edlib.answers());
        return new Race(ours(jvm, LongPairs.class, "ours"), List.of(edlib), null);
    }
}
