package io.nearmatch.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A fixed number of workers and a bounded queue. A worker is a permit: a job runs on its request's thread while it
 * holds one, which saves two thread switches, and lets a long job step aside at a checkpoint.
 *
 * <p>New jobs come first for one slice, so small ones never wait for large ones to end. After that jobs run in order of
 * arrival, so that under overload some finish rather than all being late. While the queue is short, jobs that have had
 * little time go before those that have had much, down to a share that keeps those from starving.
 *
 * <p>A job may borrow workers that are idle, and gives each back at its next checkpoint when another job waits.
 */
public final class WorkerPool {
    private static final long SLICE = TimeUnit.MILLISECONDS.toNanos(5);
    private static final long LONG_JOB = TimeUnit.MILLISECONDS.toNanos(300);
    private static final int SHORT_QUEUE_PER_WORKER = 4;

    /** Of a worker, since it arrived. A short queue of long jobs then still leaves half the pool to others. */
    private static final double LEAST_SHARE = 0.1;

    /** One job's place in the pool. Times are from {@link System#nanoTime}. */
    static final class Ticket {
        private final Thread thread = Thread.currentThread();
        private final long arrived = System.nanoTime();
        private long sliceStart;
        private long served;
        private volatile boolean running;

        boolean isRunning() {
            return running;
        }
    }

    private final int workers;
    private final int queueSize;
    private final List<Ticket> queue = new ArrayList<>();
    private final Executor threads = Executors.newCachedThreadPool(parts -> {
        Thread thread = new Thread(parts, "borrowed-worker");
        thread.setDaemon(true);
        return thread;
    });
    private volatile int depth;
    private volatile int active;
    private volatile int lent;
    private long lentSince;
    private long lentNanos;

    /** The time that new jobs have had since an older one last got a worker. */
    private long servedToNewJobs;

    public WorkerPool(int workers, int queueSize) {
        this.workers = workers;
        this.queueSize = queueSize;
    }

    public int workers() {
        return workers;
    }

    public int queueSize() {
        return queueSize;
    }

    public int active() {
        return active;
    }

    public int depth() {
        return depth;
    }

    public int lent() {
        return lent;
    }

    /** The time that workers have been on loan, added up. */
    public synchronized double lentSeconds() {
        changeLent(0);
        return lentNanos / 1e9;
    }

    private synchronized void changeLent(int change) {
        long now = System.nanoTime();
        lentNanos += lent * (now - lentSince);
        lentSince = now;
        lent = lent + change;
    }

    boolean tryLend() {
        if (active == workers) {
            return false;
        }
        synchronized (this) {
            if (active == workers) {
                return false;
            }
            active = active + 1;
            changeLent(1);
            return true;
        }
    }

    synchronized void takeBack() {
        changeLent(-1);
        if (queue.isEmpty()) {
            active = active - 1;
        } else {
            startNext(System.nanoTime());
        }
    }

    /** Runs the parts that a borrowed worker takes. The permits bound these threads. */
    void execute(Runnable parts) {
        threads.execute(parts);
    }

    /** A worker on loan is as good as free, so a job may wait for it even if the queue has no room. */
    boolean isFull() {
        return active == workers && depth >= queueSize + lent;
    }

    boolean isCrowded() {
        return depth > SHORT_QUEUE_PER_WORKER * workers;
    }

    /** Null if the queue is full. Otherwise call {@link #await}, and in the end {@link #leave}. */
    synchronized @Nullable Ticket enter() {
        Ticket ticket = new Ticket();
        if (active < workers) {
            active = active + 1;
            ticket.sliceStart = ticket.arrived;
            ticket.running = true;
        } else if (queue.size() < queueSize + lent) {
            queue.add(ticket);
            depth = queue.size();
        } else {
            return null;
        }
        return ticket;
    }

    /** Whether the job has a worker by the given time. */
    boolean await(Ticket ticket, long until) {
        while (!ticket.running
                && until - System.nanoTime() > 0
                && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(this, until - System.nanoTime());
        }
        return ticket.running;
    }

    /** Hands the worker on if the slice is over and another job comes first. If so, call {@link #await}. */
    boolean stepAside(Ticket ticket, long now) {
        if (depth == 0 || now - ticket.sliceStart < SLICE) {
            return false;
        }
        synchronized (this) {
            endSlice(ticket, now);
            queue.add(ticket);
            startNext(now);
            return !ticket.running;
        }
    }

    synchronized void leave(Ticket ticket) {
        if (!ticket.running) {
            queue.remove(ticket);
            depth = queue.size();
        } else if (queue.isEmpty()) {
            active = active - 1;
        } else {
            long now = System.nanoTime();
            endSlice(ticket, now);
            startNext(now);
        }
    }

    private void endSlice(Ticket ticket, long now) {
        long length = Math.max(1, now - ticket.sliceStart);
        servedToNewJobs += ticket.served == 0 ? Math.min(SLICE, length) : 0;
        ticket.served += length;
        ticket.running = false;
    }

    private void startNext(long now) {
        boolean crowded = isCrowded();
        Ticket next = queue.get(0);
        for (Ticket ticket : queue) {
            int order = Integer.compare(precedence(ticket, crowded, now), precedence(next, crowded, now));
            next = order < 0 || order == 0 && ticket.arrived - next.arrived < 0 ? ticket : next;
        }
        queue.remove(next);
        depth = queue.size();
        servedToNewJobs = next.served > 0 ? 0 : servedToNewJobs;
        next.sliceStart = now;
        next.running = true;
        LockSupport.unpark(next.thread);
    }

    /** Lower goes first. New jobs take turns with the rest, or a stream of them would starve it. */
    private int precedence(Ticket ticket, boolean crowded, long now) {
        if (ticket.served == 0) {
            return servedToNewJobs <= SLICE ? 0 : 3;
        }
        boolean hadLittle = ticket.served < LONG_JOB || ticket.served < LEAST_SHARE * (now - ticket.arrived);
        return !crowded && hadLittle ? 1 : 2;
    }
}
