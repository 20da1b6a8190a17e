package io.nearmatch.bench;

import io.nearmatch.core.Router;
import io.nearmatch.core.cost.Bound;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.distance.DistanceJob;
import io.nearmatch.core.distance.PairMatcher;
import io.nearmatch.core.distance.StringPair;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Random pairs of words from strings, as a batch with its folding check, beside Commons Text. */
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

    /** Runs in the parent JVM, so that the reference leaves no trace in the profiles that are timed. */
    static void checkAnswers(String metric, int k) {
        WordPairs job = new WordPairs();
        job.k = k;
        job.metric = metric;
        List<Long> ours = Arrays.stream(job.ours()).map(Jobs::distance).toList();
        job.algorithm = "diagonal-skipping";
        Stream<Long> theirs = metric.equals("levenshtein")
                ? Arrays.stream(job.commonsText()).mapToObj(edits -> edits * Costs.UNIT)
                : Arrays.stream(job.ours()).map(Jobs::distance);
        Checks.requireSame("word pairs", ours, theirs.toList());
    }

    @Benchmark
    @OperationsPerInvocation(Inputs.PAIRS)
    public PairMatcher.@Nullable Match[] ours() {
        return Jobs.matcher(algorithm, Metric.builtIn(metric), k, pairs.size(), longest)
                .matchAll(pairs);
    }

    @Benchmark
    @OperationsPerInvocation(Inputs.PAIRS)
    public int[] commonsText() {
        LevenshteinDistance commons = new LevenshteinDistance(k);
        int[] distances = new int[pairs.size()];
        for (int i = 0; i < distances.length; i++) {
            distances[i] = commons.apply(pairs.get(i).text(), pairs.get(i).pattern());
        }
        return distances;
    }
}
