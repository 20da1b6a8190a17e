package io.nearmatch.web.http;

import io.nearmatch.runtime.MemoryBudget;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.http.HttpServletRequest;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;

/**
 * Spaces out the 503s of a full queue. Each costs a connection and about half a millisecond, so callers that retry at
 * once would otherwise take the processors from the work. A refusal that has to wait holds no thread.
 */
final class RefusalPacer {
    private static final long SPACING = TimeUnit.MILLISECONDS.toNanos(10);

    /** A refused body still has to be read off. */
    private static final long SPACING_PER_BYTE = 10;

    private static final long BURST = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long LONGEST_WAIT = TimeUnit.SECONDS.toNanos(5);

    /** The web server's buffers for one open request. */
    private static final long BYTES_PER_WAITER = 96 * 1024;

    private final MemoryBudget budget;
    private long nextTurn = System.nanoTime() - BURST;

    RefusalPacer(MemoryBudget budget) {
        this.budget = budget;
    }

    void send(HttpServletRequest request, Runnable refusal) {
        long wait = takeTurn(Math.min(Integer.MAX_VALUE, Math.max(0, request.getContentLengthLong())));
        if (wait <= 0 || !budget.tryBorrow(BYTES_PER_WAITER)) {
            refusal.run();
            return;
        }
        AsyncContext suspended = request.startAsync();
        suspended.setTimeout(0);
        Executor later = CompletableFuture.delayedExecutor(wait, TimeUnit.NANOSECONDS, task -> {
            budget.release(BYTES_PER_WAITER);
            suspended.start(task);
        });
        later.execute(() -> {
            try {
                refusal.run();
            } finally {
                suspended.complete();
            }
        });
    }

    private synchronized long takeTurn(long bodyBytes) {
        long now = System.nanoTime();
        long wait = Math.max(-BURST, Math.min(LONGEST_WAIT, nextTurn - now));
        nextTurn = now + wait + SPACING + SPACING_PER_BYTE * bodyBytes;
        return wait;
    }
}
