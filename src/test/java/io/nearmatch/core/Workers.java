package io.nearmatch.core;

import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/**
 * Gives a job four workers from its first part on, and takes them back at random, so that even tiny parts are spread
 * over several states and threads.
 */
public final class Workers implements Work.Supervisor, Lender {
    private static final Executor THREADS = Executors.newCachedThreadPool(parts -> {
        Thread thread = new Thread(parts);
        thread.setDaemon(true);
        return thread;
    });

    private final Random random;

    private Workers(long seed) {
        this.random = new Random(seed);
    }

    public static Work several(long seed) {
        return new Work(new Workers(seed));
    }

    /** A real thread may start too late for small inputs, so half of the workers run at once on the caller's. */
    @Override
    public void execute(Runnable parts) {
        if (random.nextBoolean()) {
            parts.run();
        } else {
            THREADS.execute(parts);
        }
    }

    @Override
    public boolean isWantedBack() {
        return random.nextInt(3) == 0;
    }

    @Override
    public int most() {
        return 3;
    }

    @Override
    public long patienceNanos() {
        return 0;
    }

    @Override
    public Lender lender() {
        return this;
    }

    @Override
    public void checkpoint() {}

    @Override
    public long grant(long totalBytes) {
        return totalBytes;
    }

    @Override
    public void expect(double steps) {}
}
