package io.nearmatch.bench;

import io.nearmatch.core.Router;
import io.nearmatch.core.Work;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.distance.StringPair;
import io.nearmatch.core.distance.run.PairMatcher;
import io.nearmatch.core.text.PackedStrings;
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

    private final PackedStrings pairs = StringPair.pack(Inputs.wordPairs(), Work.unlimited());
    private final int longest = pairs.longest();

    @Benchmark
    @OperationsPerInvocation(Inputs.PAIRS)
    public PairMatcher.@Nullable Match[] ours() {
        return Jobs.matcher(algorithm, Metric.builtIn(metric), k, Inputs.PAIRS, longest)
                .matchAll(pairs);
    }
}
