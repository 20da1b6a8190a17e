package io.nearmatch.bench;

import io.nearmatch.core.Router;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.distance.DistanceJob;
import io.nearmatch.core.distance.PairMatcher;
import io.nearmatch.core.distance.StringPair;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Random pairs of words as one batch, for the times in {@link KimExperiments}. */
@State(Scope.Benchmark)
public class WordPairs {
    @Param("2")
    public int k;

    @Param("levenshtein")
    public String metric = "levenshtein";

    @Param("auto")
    public String algorithm = Router.AUTO;

    private final List<StringPair> pairs = Inputs.wordPairs();
    private final int longest =
            DistanceJob.of(Metric.LEVENSHTEIN.model(), pairs, Bound.NONE).longest();

    @Benchmark
    @OperationsPerInvocation(Inputs.PAIRS)
    public PairMatcher.@Nullable Match[] ours() {
        return Jobs.matcher(algorithm, Metric.builtIn(metric), k, pairs.size(), longest)
                .matchAll(pairs);
    }
}
