package io.nearmatch.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;

/**
 * The bytes that all requests together may hold: bodies, working memory and answers.
 *
 * <p>The last tenth is for small requests alone, so that large ones cannot shut them out. Large bodies are let in only
 * up to a lower mark, which leaves the requests already running room to finish.
 */
public final class MemoryBudget {
    private static final long SMALL_REQUEST = 1 << 20;

    /** Each holds a thread of the web server. */
    private static final int MOST_WAITING = 64;

    private final long total;
    private final long forLarge;
    private final Deque<Thread> waiting = new ArrayDeque<>();
    private long used;
    private long heldByWaiting;

    /** The part of {@link #used} that outlives requests. */
    private long cached;

    public MemoryBudget(long total) {
        this.total = total;
        this.forLarge = total - total / 10;
    }

    public long total() {
        return total;
    }

    /** The most that one request can ever hold. */
    long largestRequest() {
        return forLarge;
    }

    public synchronized long used() {
        return used;
    }

    /** Raises a request's holding, unless that would overdraw the budget. */
    synchronized boolean tryRaise(long held, long wanted) {
        if (used + wanted - held > (wanted <= SMALL_REQUEST ? total : forLarge)) {
            return false;
        }
        used += wanted - held;
        return true;
    }

    /** For a refusal that is held back. It never takes the budget past three fifths, and does not count as work. */
    public synchronized boolean tryBorrow(long bytes) {
        if (used + bytes > total / 5 * 3) {
            return false;
        }
        used += bytes;
        heldByWaiting += bytes;
        return true;
    }

    public synchronized void repay(long borrowed) {
        heldByWaiting -= borrowed;
        release(borrowed);
    }

    /** Like {@link #tryRaise}, but waits its turn. Refusing a large body costs nearly as much as serving it. */
    synchronized boolean admit(long held, long wanted, long patienceNanos) throws InterruptedException {
        if (wanted <= SMALL_REQUEST) {
            return tryRaise(held, wanted);
        }
        if (waiting.size() == MOST_WAITING) {
            return false;
        }
        long giveUp = System.nanoTime() + patienceNanos;
        waiting.add(Thread.currentThread());
        heldByWaiting += held;
        try {
            while (!Thread.currentThread().equals(waiting.peek())
                    || !hasRoomToAdmit(wanted)
                    || !tryRaise(held, wanted)) {
                long left = giveUp - System.nanoTime();
                if (left <= 0) {
                    return false;
                }
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
            return true;
        } finally {
            waiting.remove(Thread.currentThread());
            heldByWaiting -= held;
            notifyAll();
        }
    }

    private boolean hasRoomToAdmit(long wanted) {
        return isNearlyIdle() || used - cached + wanted <= (forLarge - cached) / 2;
    }

    private boolean isNearlyIdle() {
        return used - cached - heldByWaiting <= total / 10;
    }

    public synchronized void release(long bytes) {
        used -= bytes;
        if (bytes > SMALL_REQUEST || !waiting.isEmpty() && isNearlyIdle()) {
            notifyAll();
        }
    }

    synchronized long cached() {
        return cached;
    }

    /** Bytes that a request held now belong to the cache. */
    synchronized void keep(long bytes) {
        cached += bytes;
    }

    synchronized void discard(long cachedBytes) {
        cached -= cachedBytes;
        release(cachedBytes);
    }
}
