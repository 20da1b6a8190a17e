package io.nearmatch.web.http;

import io.nearmatch.runtime.MemoryBudget;
import io.nearmatch.runtime.Settings;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.springframework.boot.tomcat.autoconfigure.TomcatServerProperties;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * The exchanges that wait without a thread. Each still has the web server's buffers, so they are charged to the budget,
 * and when they fill a third of the heap the one that has waited longest is dismissed.
 */
@Component
final class WaitingRoom implements AutoCloseable {
    private static final long BYTES_PER_SEAT = 96 * 1024;

    private final long seats = Runtime.getRuntime().maxMemory() / 3 / BYTES_PER_SEAT;
    private final Set<Exchange> waiting = new LinkedHashSet<>();
    private final ScheduledThreadPoolExecutor clock = new ScheduledThreadPoolExecutor(
            1, new CustomizableThreadFactory("waiting-room-"), new ThreadPoolExecutor.DiscardPolicy());
    private final MemoryBudget budget;
    private final long transferNanos;
    private final long silenceNanos;

    WaitingRoom(MemoryBudget budget, Settings settings, TomcatServerProperties tomcat) {
        this.budget = budget;
        this.transferNanos = settings.limits().transferTime().toNanos();
        Duration silence = tomcat.getConnectionTimeout();
        this.silenceNanos = silence == null || silence.toNanos() <= 0 ? transferNanos : silence.toNanos();
        clock.setRemoveOnCancelPolicy(true);
    }

    long transferNanos() {
        return transferNanos;
    }

    long silenceNanos() {
        return silenceNanos;
    }

    /** Whether there is room for a wait that could be done without. */
    synchronized boolean hasSpareSeat() {
        return waiting.size() < seats && budget.isAmple();
    }

    synchronized void enter(Exchange exchange) {
        budget.borrow(BYTES_PER_SEAT);
        waiting.add(exchange);
        if (waiting.size() > seats) {
            Exchange oldest = waiting.iterator().next();
            waiting.remove(oldest);
            oldest.dismiss();
        }
    }

    synchronized void leave(Exchange exchange) {
        waiting.remove(exchange);
        budget.repay(BYTES_PER_SEAT);
    }

    Future<?> wakeAfter(Exchange exchange, long nanos) {
        return clock.schedule(exchange::wake, nanos, TimeUnit.NANOSECONDS);
    }

    @Override
    public void close() {
        clock.shutdownNow();
    }
}
