package io.nearmatch.runtime;

import org.springframework.stereotype.Component;

/** Opens a {@link Call} for each request. */
@Component
public final class Calls {
    private final WorkerPool pool;
    private final MemoryBudget budget;
    private final VariantCache variants;
    private final Meters meters;
    private final Settings settings;

    Calls(WorkerPool pool, MemoryBudget budget, VariantCache variants, Meters meters, Settings settings) {
        this.pool = pool;
        this.budget = budget;
        this.variants = variants;
        this.meters = meters;
        this.settings = settings;
    }

    public Call open() {
        return new Call(pool, new Lease(budget, variants, meters), meters, settings.limits());
    }
}
