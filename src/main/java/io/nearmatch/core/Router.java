package io.nearmatch.core;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses one task's engine by name, or the fastest that serves the job. */
public final class Router<J, E extends Engine<J>> {
    public static final String AUTO = "auto";

    /** This many jobs stand for a larger batch in the estimates. */
    private static final int SAMPLE = 256;

    private final String task;
    private final List<E> engines;

    public Router(String task, List<? extends E> engines) {
        this.task = task;
        this.engines = List.copyOf(engines);
    }

    public String task() {
        return task;
    }

    public List<E> engines() {
        return engines;
    }

    public E route(@Nullable String name, J job) {
        return routeAll(name, List.of(job));
    }

    /** One engine for all the jobs of a batch. */
    public E routeAll(@Nullable String name, List<J> jobs) {
        if (isAuto(name)) {
            return fastest(jobs, null);
        }
        E named = named(name);
        for (int i = 0; i < jobs.size(); i++) {
            if (!named.supports(jobs.get(i))) {
                String what = jobs.size() == 1 ? "this request" : "item " + i + " of this batch";
                throw new Refusal(
                        Refusal.Reason.UNSUPPORTED_BY_ALGORITHM,
                        "algorithm: " + name + " cannot serve " + what + ". These can: "
                                + String.join(", ", names(engine -> supportsAll(engine, jobs))) + ".");
            }
        }
        return named;
    }

    public static boolean isAuto(@Nullable String name) {
        return name == null || name.equals(AUTO);
    }

    /** What {@code auto} switches to when its first choice turns out badly: an engine that is sure to finish. */
    public E runnerUp(E first, J job) {
        return fastest(List.of(job), first);
    }

    private E named(@Nullable String name) {
        for (E engine : engines) {
            if (engine.name().equals(name)) {
                return engine;
            }
        }
        throw Refusal.unknown("algorithm", String.valueOf(name), names(engine -> true));
    }

    private E fastest(List<J> jobs, @Nullable E excluded) {
        E fastest = null;
        double least = Double.POSITIVE_INFINITY;
        for (E engine : engines) {
            if ((excluded == null || !engine.equals(excluded) && !engine.mayGiveUp()) && supportsAll(engine, jobs)) {
                double total = 0;
                for (int i = 0; i < jobs.size(); i += 1 + jobs.size() / SAMPLE) {
                    total += engine.estimate(jobs.get(i));
                }
                if (fastest == null || total < least) {
                    fastest = engine;
                    least = total;
                }
            }
        }
        if (fastest == null) {
            throw new IllegalStateException("No " + task + " engine serves every request");
        }
        return fastest;
    }

    private boolean supportsAll(E engine, List<J> jobs) {
        for (J job : jobs) {
            if (!engine.supports(job)) {
                return false;
            }
        }
        return true;
    }

    private List<String> names(Predicate<E> wanted) {
        return Stream.concat(Stream.of(AUTO), engines.stream().filter(wanted).map(E::name))
                .toList();
    }
}
