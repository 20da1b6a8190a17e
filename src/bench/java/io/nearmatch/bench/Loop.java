package io.nearmatch.bench;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A side that runs in the benchmark's own JVM, for calls that are long enough to need no harness. */
final class Loop<T> implements Side {
    private static final int WARM_UP_TURNS = 8;

    private final String name;
    private final List<String> patterns;
    private final Function<String, T> call;
    private int next;

    /** Keeps the compiler from dropping the call. */
    volatile @Nullable T answer;

    Loop(String name, List<String> patterns, Function<String, T> call) {
        this.name = name;
        this.patterns = patterns;
        this.call = call;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void warmUp() {
        for (int turn = 0; turn < WARM_UP_TURNS; turn++) {
            turn();
        }
        next = 0;
    }

    @Override
    public Lap turn() {
        long start = System.nanoTime();
        int calls = 0;
        for (; System.nanoTime() - start < TURN_SECONDS * 1e9; calls++) {
            answer = call.apply(patterns.get(next));
            next = (next + 1) % patterns.size();
        }
        return new Lap((double) (System.nanoTime() - start), calls);
    }
}
