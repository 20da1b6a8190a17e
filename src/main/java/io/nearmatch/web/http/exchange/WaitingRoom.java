package io.nearmatch.web.http.exchange;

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
 * and when they fill a third of the heap the one that has waited longest is evicted.
 */
@Component
public final class WaitingRoom implements AutoCloseable {
    private static final long HTTP1_BYTES = 96 * 1024;
    /** Tomcat gives a stream two buffers of its window's size, and smaller ones for the request and the reply. */
    private static final long HTTP2_BYTES = 3L * UploadHttp2.STREAM_WINDOW;

    private final long capacity = Runtime.getRuntime().maxMemory() / 3;
    private final Set<Exchange> waiting = new LinkedHashSet<>();
    private final ScheduledThreadPoolExecutor clock = new ScheduledThreadPoolExecutor(
            1, new CustomizableThreadFactory("waiting-room-"), new ThreadPoolExecutor.DiscardPolicy());
    private final MemoryBudget budget;
    private final long transferNanos;
    private final long idleNanos;
    private long held;

    WaitingRoom(MemoryBudget budget, Settings settings, TomcatServerProperties tomcat) {
        this.budget = budget;
        this.transferNanos = settings.limits().transferTime().toNanos();
        Duration idle = tomcat.getConnectionTimeout();
        this.idleNanos = idle == null || idle.toNanos() <= 0 ? transferNanos : idle.toNanos();
        clock.setRemoveOnCancelPolicy(true);
    }

    long transferNanos() {
        return transferNanos;
    }

    long idleNanos() {
        return idleNanos;
    }

    /** Whether there is room for a wait that could be done without. */
    public synchronized boolean hasSpareRoom() {
        return held < capacity && budget.isAmple();
    }

    synchronized void enter(Exchange exchange) {
        budget.borrow(bytesOf(exchange));
        waiting.add(exchange);
        held += bytesOf(exchange);
        while (held > capacity) {
            Exchange oldest = waiting.iterator().next();
            remove(oldest);
            oldest.evict();
        }
    }

    synchronized void leave(Exchange exchange) {
        remove(exchange);
        budget.repay(bytesOf(exchange));
    }

    private void remove(Exchange exchange) {
        if (waiting.remove(exchange)) {
            held -= bytesOf(exchange);
        }
    }

    private static long bytesOf(Exchange exchange) {
        return exchange.isHttp2() ? HTTP2_BYTES : HTTP1_BYTES;
    }

    Future<?> wakeAfter(Exchange exchange, long nanos) {
        return clock.schedule(exchange::wake, nanos, TimeUnit.NANOSECONDS);
    }

    @Override
    public void close() {
        clock.shutdownNow();
    }
}
