package io.nearmatch.runtime;

import io.nearmatch.core.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One request's share of the {@link MemoryBudget}, from its first byte until its answer is written. */
final class Lease {
    /** The budget is asked for this much more than is needed, so that it is asked seldom. */
    static final long GRAIN = 32 * 1024;

    private static final long ADMISSION_PATIENCE = TimeUnit.SECONDS.toNanos(3);

    private final MemoryBudget budget;
    private final VariantCache variants;
    private final Meters meters;
    private final List<Runnable> onClose = new ArrayList<>(0);
    private long held;
    private long stalled;
    private MemoryBudget.@Nullable Place place;
    private long queuedAt;

    Lease(MemoryBudget budget, VariantCache variants, Meters meters) {
        this.budget = budget;
        this.variants = variants;
        this.meters = meters;
    }

    /**
     * Asks for what the request is expected to need, so that it is unlikely to be refused halfway. False means that it
     * is in the queue, and should ask again when woken.
     */
    boolean admit(long expectedBytes, Runnable wake) {
        long wanted = Math.min(expectedBytes, budget.largestRequest() / 2);
        if (wanted <= Math.max(held, MemoryBudget.SMALL_REQUEST)) {
            raiseTo(wanted);
            return true;
        }
        MemoryBudget.Place turn = place != null ? place : queue(new MemoryBudget.Place(held, wanted, wake));
        if (budget.tryAdmit(turn)) {
            held = turn.wanted();
            leaveQueue();
            return true;
        }
        if (System.nanoTime() - queuedAt > ADMISSION_PATIENCE) {
            leaveQueue();
            throw meters.reject(Overload.MEMORY);
        }
        return false;
    }

    private MemoryBudget.Place queue(MemoryBudget.Place last) {
        if (!budget.tryQueue(last)) {
            throw meters.reject(Overload.MEMORY);
        }
        place = last;
        queuedAt = System.nanoTime();
        return last;
    }

    private void leaveQueue() {
        if (place != null) {
            budget.leaveQueue(place);
            place = null;
        }
    }

    /** Refuses an upload that would wait for its caller with memory that small requests need. */
    void checkMayWait() {
        if (!budget.mayWait(held)) {
            throw meters.reject(Overload.MEMORY);
        }
    }

    /** Counts what is held as a stalled upload's, unless those hold too much already. */
    void stall() {
        if (!budget.tryStall(held)) {
            throw meters.reject(Overload.MEMORY);
        }
        stalled = held;
    }

    void unstall() {
        if (stalled > 0) {
            budget.unstall(stalled);
            stalled = 0;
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

    /** Gives back what was expected but not needed, if that is more than {@code slack}. */
    void lowerTo(long bytes, long slack) {
        if (held > bytes + slack) {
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
        leaveQueue();
        unstall();
        budget.release(held);
        held = 0;
    }
}
