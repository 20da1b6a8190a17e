package io.nearmatch.task;

import io.nearmatch.core.Choice;
import io.nearmatch.core.Engine;
import io.nearmatch.core.Router;
import io.nearmatch.core.Work;
import io.nearmatch.core.distance.CellStats;
import java.util.List;
import java.util.function.Supplier;

/** What a door lends to one request. */
public interface TaskContext {
    Work work();

    Catalog catalog();

    Routers routers();

    /** The highest {@code limit}. */
    int mostMatches();

    /** The most entries of a list, or rows of a table, that a request may bring. */
    int mostCandidates();

    /** Hears which engine has the job, and returns it. */
    <E extends Engine<?>> E using(E engine);

    /** Hears how many cells of the job's tables were skipped. */
    void filled(String task, String algorithm, String metric, CellStats stats);

    /**
     * A form of a corpus that is kept between requests. The path is the corpus's name and then each step that leads to
     * the form, which may refer to the forms on its way. The builder charges {@link #work} for what it makes.
     */
    <T> T kept(List<Object> path, Class<T> type, Supplier<T> builder);

    /** The engine that the request names, or else the fastest for the job. */
    default <J, E extends Engine<J>> E route(Router<J, E> router, RoutingOptions routing, J job) {
        return using(router.route(routing.algorithm(), job));
    }

    /** For a task that may choose anew for each pattern. */
    default <J, E extends Engine<J>> Choice<J, E> choice(Router<J, E> router, RoutingOptions routing) {
        return new Choice<>(router, routing.algorithm(), this::using);
    }
}
