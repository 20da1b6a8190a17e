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

    /** The last piece fails only once it is done, and in a busy stream it never is. */
    private volatile boolean failed;

    public InOrder(Executor executor, int atOnce) {
        this.executor = executor;
        this.room = new Semaphore(atOnce);
    }

    /** Waits for room. It throws what an earlier piece threw, and nothing after that piece is handed on. */
    public <T> void add(Supplier<T> piece, Consumer<T> taker) {
        room.acquireUninterruptibly();
        if (failed) {
            room.release();
            finish();
        }
        last = last.thenAcceptBoth(
                        CompletableFuture.supplyAsync(piece, executor), (before, result) -> taker.accept(result))
                .whenComplete((done, failure) -> {
                    failed = failure != null;
                    room.release();
                });
    }

    /** Waits until every result has been handed on. */
    public void finish() {
        try {
            last.join();
        } catch (CompletionException thrown) {
            if (thrown.getCause() instanceof Error error) {
                throw error;
            }
            // A refusal stays wrapped, or it would pass for a fault in the file that this thread is reading.
            throw thrown.getCause() instanceof RuntimeException cause && !(cause instanceof Refusal) ? cause : thrown;
        }
    }
}
