package io.nearmatch.runtime;

import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import org.springframework.stereotype.Component;

/** Opens a {@link Call} for each request. */
@Component
public final class Calls {
    private final WorkerPool pool;
    private final MemoryBudget budget;
    private final VariantCache variants;
    private final Meters meters;
    private final Meters unread;
    private final Settings settings;

    Calls(WorkerPool pool, MemoryBudget budget, VariantCache variants, Meters meters, Settings settings) {
        this.pool = pool;
        this.budget = budget;
        this.variants = variants;
        this.meters = meters;
        this.unread = new Meters(new PrometheusMeterRegistry(PrometheusConfig.DEFAULT), pool, budget);
        this.settings = settings;
    }

    public Call open(boolean metered) {
        Meters chosen = metered ? meters : unread;
        return new Call(pool, new Lease(budget, variants, chosen), chosen, settings.limits());
    }
}
