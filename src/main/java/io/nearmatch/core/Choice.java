package io.nearmatch.core;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One request's engines, for a task in which {@code auto} may choose anew for each pattern. The answer names the engine
 * that served the most of them.
 */
public final class Choice<J, E extends Engine<J>> {
    private final Router<J, E> router;
    private final @Nullable String algorithm;
    private final Consumer<? super E> listener;
    private final Map<E, Integer> served = new HashMap<>();
    private @Nullable E leader;

    /** The listener hears of each new leader as it starts work, so that a job that fails has an engine too. */
    public Choice(Router<J, E> router, @Nullable String algorithm, Consumer<? super E> listener) {
        this.router = router;
        this.algorithm = algorithm;
        this.listener = listener;
    }

    /** For tools and tests. */
    public static <J, E extends Engine<J>> Choice<J, E> only(E engine) {
        return new Choice<>(new Router<>("any", List.of(engine)), engine.name(), chosen -> {});
    }

    public boolean isAuto() {
        return Router.isAuto(algorithm);
    }

    public E route(List<J> jobs) {
        return router.routeAll(algorithm, jobs);
    }

    /** What to switch to if the first choice turns out badly; null if the caller named the engine. */
    public @Nullable E runnerUp(E first, J job) {
        return isAuto() ? router.runnerUp(first, job) : null;
    }

    /** A negative count takes back patterns that the engine gave up on. */
    public void count(E engine, int patterns) {
        int count = served.merge(engine, patterns, Integer::sum);
        if (leader == null || count > served.getOrDefault(leader, 0)) {
            leader = engine;
            listener.accept(engine);
        }
    }

    public String name() {
        if (leader == null) {
            throw new IllegalStateException("No engine has been chosen");
        }
        return leader.name();
    }
}
