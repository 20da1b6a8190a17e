package io.nearmatch.bench;

import io.nearmatch.core.Router;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.search.Report;
import io.nearmatch.core.search.run.Searcher;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Exact search of a corpus beside a {@link String#indexOf} loop. */
@State(Scope.Benchmark)
public class ExactSearch {
    private static final int PATTERNS = 16;

    @Param("genome")
    public String name = "genome";

    private String text;
    private List<String> patterns;
    private Searcher searcher;

    @Setup
    public void checkAnswers() {
        text = Inputs.text(name);
        patterns = Inputs.patterns(text, PATTERNS, name.equals("genome") ? 23 : 27, 0, false);
        searcher = Jobs.searcher(Jobs.corpus(text), Metric.LEVENSHTEIN, 0, Report.ALL);
        for (String pattern : patterns) {
            Checks.requireSame(
                    "exact search",
                    Jobs.search(searcher, Router.AUTO, pattern).matches().stream()
                            .map(match -> (int) match.span().start())
                            .toList(),
                    starts(pattern));
        }
    }

    @Benchmark
    @OperationsPerInvocation(PATTERNS)
    public void ours(Blackhole sink) {
        patterns.forEach(pattern -> sink.consume(Jobs.search(searcher, Router.AUTO, pattern)));
    }

    @Benchmark
    @OperationsPerInvocation(PATTERNS)
    public void indexOf(Blackhole sink) {
        patterns.forEach(pattern -> sink.consume(starts(pattern)));
    }

    private List<Integer> starts(String pattern) {
        List<Integer> starts = new ArrayList<>();
        for (int at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, at + 1)) {
            starts.add(at);
        }
        return starts;
    }
}
