package io.nearmatch.runtime;

import io.nearmatch.core.Engine;
import io.nearmatch.core.Lender;
import io.nearmatch.core.Refusal;
import io.nearmatch.core.Work;
import io.nearmatch.core.distance.CellStats;
import io.nearmatch.task.Catalog;
import io.nearmatch.task.Request;
import io.nearmatch.task.Routers;
import io.nearmatch.task.RoutingOptions;
import io.nearmatch.task.TaskContext;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One request's passage through the service: its memory, its turn in the pool, its deadline and its meters. */
public final class Call implements TaskContext, AutoCloseable {
    /** The outcome's algorithm for a job that ended before one was chosen. */
    private static final String UNROUTED = "none";

    /** Steps are only estimates, so a job is refused as hopeless only when it is this many times too long. */
    private static final int HOPELESS = 30;

    private static final long LEAST_CROWDED_PATIENCE = TimeUnit.SECONDS.toNanos(5);

    /** Hears how long a job ran, and how long it waited for memory and for a worker. */
    public interface Timing {
        void report(long matchNanos, long queueNanos);
    }

    /** What all calls share. */
    record Shared(WorkerPool pool, VariantCache variants, Catalog catalog, Routers routers, Settings settings) {}

    private final Shared shared;
    private final WorkerPool pool;
    private final Meters meters;
    private final Settings.Limits limits;
    private final Lease lease;
    private final Work work = new Work(new Overseer());
    private WorkerPool.@Nullable Ticket ticket;
    private Timing timing = (match, queue) -> {};
    private String algorithm = UNROUTED;
    private boolean running;
    private long waited;
    private long started;
    private long timeout;

    Call(Shared shared, Lease lease, Meters meters) {
        this.shared = shared;
        this.pool = shared.pool();
        this.lease = lease;
        this.meters = meters;
        this.limits = shared.settings().limits();
    }

    @Override
    public Work work() {
        return work;
    }

    @Override
    public Catalog catalog() {
        return shared.catalog();
    }

    @Override
    public Routers routers() {
        return shared.routers();
    }

    @Override
    public int mostCandidates() {
        return limits.candidates();
    }

    @Override
    public int mostMatches() {
        return limits.matches();
    }

    @Override
    public <T> T kept(List<Object> path, Class<T> type, Supplier<T> builder) {
        return shared.variants().get(path, type, this, builder);
    }

    @Override
    public void filled(String task, String algorithm, String metric, CellStats stats) {
        meters.filled(task, algorithm, metric, stats);
    }

    /** Turns the request away if the queue is full, before anything is spent on its body. */
    public void checkRoom() {
        if (pool.isFull()) {
            throw meters.reject(Overload.QUEUE_FULL);
        }
    }

    /**
     * Asks for the memory that a body is expected to take, with the work that follows from it. False means that it is
     * queued: ask again when {@code wake} is run, and now and then in any case, since the queue's patience is short.
     */
    public boolean admit(long expectedBytes, Runnable wake) {
        return lease.admit(work.reserved() + expectedBytes, wake);
    }

    /** Time spent in that queue counts against the job's deadline. */
    public void addWait(long nanos) {
        waited += nanos;
    }

    /** Gives back the memory that is not in use. */
    public void trim() {
        lease.lowerTo(work.reserved(), 0);
        work.reconsiderGrant();
    }

    /** Throws unless the upload may keep its memory while it waits for more data. */
    public void checkMayWait() {
        lease.checkMayWait();
    }

    /** The upload has all but stopped. It loses its admission, and is refused if too many are like it. */
    public void stall() {
        trim();
        lease.stall();
    }

    public void unstall() {
        lease.unstall();
    }

    /** The listener hears a job's times when it ends, however it ends. */
    public void reportTimesTo(Timing listener) {
        timing = listener;
    }

    public Meters meters() {
        return meters;
    }

    @Override
    public <E extends Engine<?>> E using(E engine) {
        algorithm = engine.name();
        return engine;
    }

    /**
     * Runs the job under its deadline; time spent waiting counts. It asks for a worker at its first checkpoint, a fraction
     * of a millisecond in: a job that is over by then costs less than the thread switches of queueing it.
     */
    public <A> A answer(Request<A> request) {
        return run(request.task(), request.routing().timeoutMillis(), () -> request.answer(this));
    }

    <T> T run(String task, @Nullable Integer timeoutMillis, Supplier<T> job) {
        timeout = TimeUnit.MILLISECONDS.toNanos(timeoutMillis(timeoutMillis));
        started = System.nanoTime() - waited;
        running = true;
        String outcome = "error";
        try {
            T answer = job.get();
            outcome = "success";
            return answer;
        } catch (Refusal refusal) {
            outcome = refusal.reason().code();
            throw refusal;
        } finally {
            if (ticket != null) {
                pool.leave(ticket);
            }
            ticket = null;
            running = false;
            long matched = System.nanoTime() - started - waited;
            meters.waited(waited);
            meters.matched(task, algorithm, outcome, matched);
            timing.report(matched, waited);
            lease.lowerTo(work.reserved(), Lease.GRAIN);
            work.reconsiderGrant();
        }
    }

    private long timeoutMillis(@Nullable Integer asked) {
        long longest = limits.maxTimeout().toMillis();
        if (asked != null && (asked < 1 || asked > longest)) {
            throw Refusal.outOfRange("timeoutMillis", 1, longest);
        }
        return asked != null ? asked : Math.min(longest, limits.defaultTimeout().toMillis());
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
        return RoutingOptions.late(
                TimeUnit.NANOSECONDS.toMillis(timeout),
                " (at most " + limits.maxTimeout().toMillis() + ")");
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

    private final class Overseer implements Work.Supervisor, Lender {
        @Override
        public Lender lender() {
            return running ? this : Lender.NONE;
        }

        @Override
        public int most() {
            return Math.min(pool.workers(), shared.settings().workersPerRequest()) - 1;
        }

        @Override
        public boolean tryBorrow() {
            return ticket != null && pool.tryLend();
        }

        @Override
        public void execute(Runnable parts) {
            pool.execute(parts);
        }

        @Override
        public void giveBack() {
            pool.takeBack();
        }

        @Override
        public boolean isWantedBack() {
            return pool.depth() > 0;
        }

        @Override
        public boolean hasOwnWorker() {
            return ticket != null && ticket.isRunning();
        }

        @Override
        public void checkpoint() {
            if (!running) {
                return;
            }
            long now = System.nanoTime();
            if (now - started > timeout) {
                throw late();
            }
            if (ticket == null) {
                ticket = pool.enter();
                if (ticket == null) {
                    throw meters.reject(Overload.QUEUE_FULL);
                }
                awaitWorker(ticket);
            } else if (pool.stepAside(ticket, now)) {
                awaitWorker(ticket);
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
