package io.nearmatch.cli.io;

import io.nearmatch.core.Refusal;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Works on a stream's pieces on other threads, a bounded number at a time, and hands on their results in order. */
public final class InOrder {
    private final Executor executor;
    private final Semaphore room;
    private CompletableFuture<?> last = CompletableFuture.completedFuture(true);

    public InOrder(Executor executor, int atOnce) {
        this.executor = executor;
        this.room = new Semaphore(atOnce);
    }

    /** Waits for room. It throws what an earlier piece threw, and nothing after that piece is handed on. */
    public <T> void add(Supplier<T> piece, Consumer<T> taker) {
        room.acquireUninterruptibly();
        if (last.isCompletedExceptionally()) {
            room.release();
            finish();
        }
        last = last.thenAcceptBoth(
                        CompletableFuture.supplyAsync(piece, executor), (before, result) -> taker.accept(result))
                .whenComplete((done, failure) -> room.release());
    }

    /** Waits until every result has been handed on. */
    public void finish() {
        try {
            last.join();
        } catch (CompletionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            // A refusal stays wrapped, or it would pass for a fault in the file that this thread is reading.
            throw failed.getCause() instanceof RuntimeException cause && !(cause instanceof Refusal) ? cause : failed;
        }
    }
}
