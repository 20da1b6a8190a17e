package io.nearmatch.core;

import java.util.concurrent.Executor;

/** Where a job borrows further workers, for {@link Parallel}. Any thread may call it. */
public interface Lender extends Executor {
    Lender NONE = of(Runnable::run, 0);

    /** Lends this many of the executor's threads, and never asks for one back. */
    static Lender of(Executor executor, int most) {
        return new Lender() {
            @Override
            public int most() {
                return most;
            }

            @Override
            public void execute(Runnable worker) {
                executor.execute(worker);
            }
        };
    }

    /** How many workers the job may have beside its own. */
    int most();

    /** Parts that are all done sooner than this are not worth waking a thread for. */
    default long patienceNanos() {
        return 1_000_000;
    }

    /** Takes an idle worker, if there is one. */
    default boolean tryBorrow() {
        return true;
    }

    default void giveBack() {}

    /** Whether another job is waiting for a worker. */
    default boolean isWantedBack() {
        return false;
    }

    /** False while the job has stepped aside for another. */
    default boolean hasOwnWorker() {
        return true;
    }
}
