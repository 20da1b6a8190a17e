package io.nearmatch.web.http;

import io.nearmatch.core.Refusal;
import io.nearmatch.runtime.MemoryBudget;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;

/**
 * Spaces out the 503s of overload. Each costs a connection and about half a millisecond, so callers that retry at
 * once would otherwise take the processors from the work. A refusal that has to wait holds no thread.
 */
@Component
class RefusalPacer {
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

    /** Other refusals go at once, and so does that of a job interrupted by a shutdown. */
    void send(Refusal refusal, HttpServletRequest request, HttpServletResponse response) {
        boolean paced = refusal.reason() == Refusal.Reason.OVERLOADED
                && !Thread.currentThread().isInterrupted();
        long wait = !paced ? 0 : takeTurn(Math.min(Integer.MAX_VALUE, Math.max(0, request.getContentLengthLong())));
        if (wait <= 0 || !budget.tryBorrow(BYTES_PER_WAITER)) {
            write(refusal, response);
            return;
        }
        AsyncContext suspended = request.startAsync();
        suspended.setTimeout(0);
        Executor later = CompletableFuture.delayedExecutor(wait, TimeUnit.NANOSECONDS, task -> {
            budget.repay(BYTES_PER_WAITER);
            suspended.start(task);
        });
        later.execute(() -> {
            try {
                write(refusal, response);
            } finally {
                suspended.complete();
            }
        });
    }

    private static void write(Refusal refusal, HttpServletResponse response) {
        try {
            Problem.of(refusal).send(response);
        } catch (IOException hungUp) {
            // Nobody is left to tell.
            return;
        }
    }

    private synchronized long takeTurn(long bodyBytes) {
        long now = System.nanoTime();
        long wait = Math.max(-BURST, Math.min(LONGEST_WAIT, nextTurn - now));
        nextTurn = now + wait + SPACING + SPACING_PER_BYTE * bodyBytes;
        return wait;
    }
}
