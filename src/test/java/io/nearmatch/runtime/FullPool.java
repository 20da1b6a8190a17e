package io.nearmatch.runtime;

import java.util.ArrayList;
import java.util.List;

/** Takes every worker and every place in the queue until it is closed, however slow the machine is. */
public final class FullPool implements AutoCloseable {
    private final WorkerPool pool;
    private final List<WorkerPool.Ticket> tickets = new ArrayList<>();

    public FullPool(WorkerPool pool) {
        this.pool = pool;
        while (!pool.isFull()) {
            tickets.add(pool.enter());
        }
    }

    @Override
    public void close() {
        tickets.forEach(pool::leave);
    }
}
