package io.nearmatch.core;

import io.nearmatch.task.Routers;
import java.util.List;

/** The built-in engines, so that a new one is tested without being listed again. */
public final class Engines {
    private static final Routers ROUTERS = Routers.builtIn();

    private Engines() {}

    public static <E> List<E> of(Class<E> type) {
        List<E> engines = ROUTERS.engines().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
        if (engines.isEmpty()) {
            throw new IllegalStateException("No engine is a " + type);
        }
        return engines;
    }
}
