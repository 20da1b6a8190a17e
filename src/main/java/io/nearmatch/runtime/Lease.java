package io.nearmatch.runtime;

import io.nearmatch.core.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** One request's share of the {@link MemoryBudget}, from its first byte until its answer is written. */
final class Lease {
    private static final long GRAIN = 32 * 1024;
    private static final long ADMISSION_PATIENCE = TimeUnit.SECONDS.toNanos(3);

    private final MemoryBudget budget;
    private final VariantCache variants;
    private final Meters meters;
    private final List<Runnable> onClose = new ArrayList<>(0);
    private long held;

    Lease(MemoryBudget budget, VariantCache variants, Meters meters) {
        this.budget = budget;
        this.variants = variants;
        this.meters = meters;
    }

    /** Waits a little for what the request is expected to need, so that it is unlikely to be refused halfway. */
    void admit(long expectedBytes) {
        long wanted = Math.min(expectedBytes, budget.largestRequest() / 2);
        try {
            if (wanted > held) {
                if (!budget.admit(held, wanted, ADMISSION_PATIENCE)) {
                    throw meters.reject(Overload.MEMORY);
                }
                held = wanted;
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw meters.reject(Overload.STOPPING);
        }
    }

    /** Returns what is now held, which is at least what was asked for. */
    long raiseTo(long bytes) {
        if (bytes > budget.largestRequest()) {
            throw Refusal.tooExpensive("the job or its answer needs more than the " + (budget.largestRequest() >> 20)
                    + " MiB that a request may hold. Send shorter strings or fewer items, lower limit or the bound,"
                    + " or leave out alignment.");
        }
        if (bytes > held) {
            long wanted = Math.min(budget.largestRequest(), bytes + GRAIN);
            while (!budget.tryRaise(held, wanted)) {
                if (!variants.evictOne()) {
                    throw meters.reject(Overload.MEMORY);
                }
            }
            held = wanted;
        }
        return held;
    }

    /** Gives back what was expected but not needed. */
    void lowerTo(long bytes) {
        if (held > bytes + GRAIN) {
            budget.release(held - bytes);
            held = bytes;
        }
    }

    /** The bytes stay charged to the budget, but no longer to this request. */
    void handOver(long bytes) {
        held -= bytes;
        budget.keep(bytes);
    }

    void onClose(Runnable action) {
        onClose.add(action);
    }

    void close() {
        onClose.forEach(Runnable::run);
        onClose.clear();
        budget.release(held);
        held = 0;
    }
}
