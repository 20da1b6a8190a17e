package io.nearmatch.runtime;

import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.nearmatch.task.Catalog;
import io.nearmatch.task.Routers;
import org.springframework.stereotype.Component;

/** Opens a {@link Call} for each request. */
@Component
public final class Calls {
    private final Call.Shared shared;
    private final MemoryBudget budget;
    private final Meters meters;
    private final Meters unread;

    Calls(
            WorkerPool pool,
            MemoryBudget budget,
            VariantCache variants,
            Meters meters,
            Catalog catalog,
            Routers routers,
            Settings settings) {
        this.shared = new Call.Shared(pool, variants, catalog, routers, settings);
        this.budget = budget;
        this.meters = meters;
        this.unread = new Meters(new PrometheusMeterRegistry(PrometheusConfig.DEFAULT), pool, budget);
    }

    public Call open(boolean metered) {
        Meters chosen = metered ? meters : unread;
        return new Call(shared, new Lease(budget, shared.variants(), chosen), chosen);
    }
}
