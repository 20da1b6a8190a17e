package io.nearmatch.runtime;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One request's passage through the service: its memory, its turn in the pool, its deadline and its meters. */
public final class Call implements AutoCloseable {
    /** The outcome's algorithm for a job that ended before one was chosen. */
    private static final String UNROUTED = "none";

    /** Steps are only estimates, so a job is refused as hopeless only when it is this many times too long. */
    private static final int HOPELESS = 30;

    /** Slows down callers that retry at once, whose refusals would otherwise take the workers' processor time. */
    private static final long FULL_QUEUE_PATIENCE = TimeUnit.MILLISECONDS.toNanos(100);

    private static final long LEAST_CROWDED_PATIENCE = TimeUnit.SECONDS.toNanos(5);

    private final WorkerPool pool;
    private final Meters meters;
    private final Settings.Limits limits;
    private final Lease lease;
    private final Work work = new Work(new Supervisor());
    private WorkerPool.@Nullable Ticket ticket;
    private String algorithm = UNROUTED;
    private long waited;
    private long started;
    private long timeout;

    Call(WorkerPool pool, Lease lease, Meters meters, Settings.Limits limits) {
        this.pool = pool;
        this.lease = lease;
        this.meters = meters;
        this.limits = limits;
    }

    public Work work() {
        return work;
    }

    /** Queues briefly for the memory that a body is expected to take, with the work that follows from it. */
    public void admit(long expectedBytes) {
        long before = System.nanoTime();
        lease.admit(work.reserved() + expectedBytes);
        waited += System.nanoTime() - before;
    }

    public Meters meters() {
        return meters;
    }

    /** Names the engine for the meters. */
    public <E extends Engine<?>> E using(E engine) {
        algorithm = engine.name();
        return engine;
    }

    /** Runs the job on a worker, under its deadline. Time spent waiting counts. */
    public <T> T run(String task, @Nullable Integer timeoutMillis, Supplier<T> job) {
        timeout = TimeUnit.MILLISECONDS.toNanos(timeoutMillis(timeoutMillis));
        started = System.nanoTime() - waited;
        WorkerPool.Ticket place = enter();
        ticket = place;
        String outcome = "error";
        try {
            awaitWorker(place);
            T answer = job.get();
            outcome = "success";
            return answer;
        } catch (Refusal refusal) {
            outcome = refusal.reason().code();
            throw refusal;
        } finally {
            pool.leave(place);
            ticket = null;
            meters.waited(waited);
            meters.matched(task, algorithm, outcome, System.nanoTime() - started - waited);
            lease.lowerTo(work.reserved());
            work.reconsiderGrant();
        }
    }

    private long timeoutMillis(@Nullable Integer asked) {
        long longest = limits.maxTimeout().toMillis();
        if (asked != null && (asked < 1 || asked > longest)) {
            throw Refusal.invalid("timeoutMillis: it is out of range. Send a number from 1 to " + longest + ".");
        }
        return asked != null ? asked : Math.min(longest, limits.defaultTimeout().toMillis());
    }

    private WorkerPool.Ticket enter() {
        WorkerPool.Ticket place = pool.enter();
        if (place == null) {
            LockSupport.parkNanos(Math.min(FULL_QUEUE_PATIENCE, timeout / 2));
            waited = System.nanoTime() - started;
            place = pool.enter();
        }
        if (place == null) {
            throw meters.reject(Overload.QUEUE_FULL);
        }
        return place;
    }

    /** In a crowd, a job that has waited half its time would only take a worker and then be late. */
    private void awaitWorker(WorkerPool.Ticket place) {
        long before = System.nanoTime();
        long deadline = started + timeout;
        long patience = Math.max(LEAST_CROWDED_PATIENCE, timeout / 2) - waited;
        try {
            if (patience < deadline - before && !pool.await(place, before + patience) && pool.isCrowded()) {
                throw meters.reject(Overload.QUEUE_SLOW);
            }
            if (!pool.await(place, deadline)) {
                throw Thread.currentThread().isInterrupted() ? meters.reject(Overload.STOPPING) : late();
            }
        } finally {
            waited += System.nanoTime() - before;
        }
    }

    private Refusal late() {
        return new Refusal(
                Refusal.Reason.DEADLINE_EXCEEDED,
                "timeoutMillis: the " + TimeUnit.NANOSECONDS.toMillis(timeout) + " ms ran out. Raise it (at most "
                        + limits.maxTimeout().toMillis() + "), lower the bound, or send less.");
    }

    /** Moves bytes that this call has charged to the cache's account. */
    void handOver(long bytes) {
        work.release(bytes);
        work.reconsiderGrant();
        lease.handOver(bytes);
    }

    void onClose(Runnable action) {
        lease.onClose(action);
    }

    @Override
    public void close() {
        lease.close();
    }

    private final class Supervisor implements Work.Supervisor {
        @Override
        public void checkpoint() {
            WorkerPool.Ticket place = ticket;
            if (place == null) {
                return;
            }
            long now = System.nanoTime();
            if (now - started > timeout) {
                throw late();
            }
            if (pool.stepAside(place, now)) {
                awaitWorker(place);
            }
        }

        @Override
        public long grant(long totalBytes) {
            return lease.raiseTo(totalBytes);
        }

        @Override
        public void expect(double steps) {
            if (steps > (double) HOPELESS * limits.maxTimeout().toNanos()) {
                throw Refusal.tooExpensive(
                        "the job could not finish within the longest timeout. Send shorter strings, set a lower bound, or use algorithm auto.");
            }
        }
    }
}
