package io.nearmatch.bench;

import io.nearmatch.core.Router;
import io.nearmatch.core.cost.Costs;
import io.nearmatch.core.distance.PairMatcher;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Random pairs of words from strings, folding check included, beside Commons Text. */
@State(Scope.Benchmark)
public class WordPairs {
    @Param("2")
    public int k;

    @Param("levenshtein")
    public String metric = "levenshtein";

    @Param("auto")
    public String algorithm = Router.AUTO;

    private final Inputs.Pair[] pairs = Inputs.wordPairs().toArray(Inputs.Pair[]::new);

    /** Runs in the parent JVM, so that the reference leaves no trace in the profiles that are timed. */
    static void checkAnswers(String metric, int k) {
        PairMatcher ours = Jobs.matcher(Router.AUTO, Jobs.metric(metric), k);
        PairMatcher skipping = Jobs.matcher("diagonal-skipping", Jobs.metric(metric), k);
        LevenshteinDistance commons = new LevenshteinDistance(k);
        for (Inputs.Pair pair : Inputs.wordPairs()) {
            long theirs = metric.equals("levenshtein")
                    ? commons.apply(pair.text(), pair.pattern()) * Costs.UNIT
                    : Jobs.distance(skipping, pair);
            Jobs.requireSame("word pairs", Jobs.distance(ours, pair), theirs);
        }
    }

    @Benchmark
    @OperationsPerInvocation(Inputs.PAIRS)
    public long ours() {
        PairMatcher matcher = Jobs.matcher(algorithm, Jobs.metric(metric), k);
        long sum = 0;
        for (Inputs.Pair pair : pairs) {
            sum += Jobs.distance(matcher, pair);
        }
        return sum;
    }

    @Benchmark
    @OperationsPerInvocation(Inputs.PAIRS)
    public long commonsText() {
        LevenshteinDistance commons = new LevenshteinDistance(k);
        long sum = 0;
        for (Inputs.Pair pair : pairs) {
            sum += commons.apply(pair.text(), pair.pattern());
        }
        return sum;
    }
}
