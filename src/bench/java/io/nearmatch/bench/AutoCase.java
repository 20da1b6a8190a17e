package io.nearmatch.bench;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Router;
import java.util.List;
import java.util.function.Function;

/** A cell of the {@link AutoGrid}. Given an algorithm's name, the job runs and returns its answer, or is refused. */
record AutoCase(String task, String label, Router<?, ?> router, Function<String, Object> job) {
    List<String> engines() {
        return router.engines().stream().map(Engine::name).toList();
    }
}
