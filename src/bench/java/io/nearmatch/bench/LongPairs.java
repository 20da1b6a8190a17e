package io.nearmatch.bench;

import io.nearmatch.core.Router;
import io.nearmatch.core.cost.Metric;
import io.nearmatch.core.distance.StringPair;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Two strings of 10,000 bases, 5% apart. */
@State(Scope.Benchmark)
public class LongPairs {
    static final int BOUND = 1000;

    private final List<StringPair> pairs = pairs();
    private int next;

    static List<StringPair> pairs() {
        return Inputs.longPairs(10, 10_000, 5);
    }

    @Benchmark
    public long ours() {
        next = (next + 1) % pairs.size();
        return Jobs.distance(
                Jobs.matcher(Router.AUTO, Metric.LEVENSHTEIN, BOUND, 1, Integer.MAX_VALUE), pairs.get(next));
    }
}
