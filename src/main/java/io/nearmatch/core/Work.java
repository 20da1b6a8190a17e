package io.nearmatch.core;

import java.util.Arrays;

/**
 * One job's account of time and memory, used by one thread. {@link Parallel} gives each further thread its own.
 *
 * <p>Loops call {@link #tick} so that the job can be stopped or paused, and whatever grows with the input is charged
 * before it is allocated. Either may throw a {@link Refusal}.
 */
public sealed class Work {
    /** A loop that is too tight to tick for each item ticks for this many at once. */
    public static final int CHUNK = 1 << 16;

    private static final long STEPS_BETWEEN_CHECKPOINTS = 200_000;
    private static final long LONGEST_ARRAY = Integer.MAX_VALUE - 64;

    /** Whoever grants the time and the memory. */
    public interface Supervisor {
        /** Throws once the deadline has passed, and may pause the job for others. */
        void checkpoint();

        /** Raises the job's memory to at least this many bytes in all, and returns what it now has. */
        long grant(long totalBytes);

        /** Throws if this many steps could never finish in time. */
        void expect(double steps);

        default Lender lender() {
            return Lender.NONE;
        }

        /** Any thread may call it. */
        default void progress(double share) {}
    }

    private static final Supervisor LENIENT = new Supervisor() {
        @Override
        public void checkpoint() {}

        @Override
        public long grant(long totalBytes) {
            return Long.MAX_VALUE;
        }

        @Override
        public void expect(double steps) {}
    };

    /** What all the scopes of one job share. */
    private static final class Account {
        private final Supervisor supervisor;
        private long stepsLeft = STEPS_BETWEEN_CHECKPOINTS;
        private long stepsBefore;
        private long cells;
        private long reserved;
        private long granted;

        Account(Supervisor supervisor) {
            this.supervisor = supervisor;
        }
    }

    /** Scratch memory: closing the scope gives back all that was charged to it. Time counts as the job's. */
    public static final class Scope extends Work implements AutoCloseable {
        private final Work job;

        private Scope(Work job) {
            super(job.account);
            this.job = job;
        }

        @Override
        public Work job() {
            return job;
        }

        @Override
        public void close() {
            release(super.held);
        }
    }

    private final Account account;
    private long held;

    public Work(Supervisor supervisor) {
        this(new Account(supervisor));
    }

    private Work(Account account) {
        this.account = account;
    }

    /** For start-up, tools and tests. */
    public static Work unlimited() {
        return new Work(LENIENT);
    }

    /** An empty account under the same supervisor, for one piece of a stream: nothing that is charged to it lasts. */
    public final Work anew() {
        return new Work(account.supervisor);
    }

    /** Opens a scope for scratch memory. What has to outlive it is charged to this work instead. */
    public final Scope scope() {
        return new Scope(job());
    }

    /** The outermost scope, for what is built on first use and then kept until the job ends. */
    public Work job() {
        return this;
    }

    /** Counts steps of about a nanosecond each. Call it at least every few million of them. */
    public final void tick(long steps) {
        Account shared = account;
        shared.stepsLeft -= steps;
        if (shared.stepsLeft < 0) {
            shared.stepsBefore = steps();
            shared.stepsLeft = STEPS_BETWEEN_CHECKPOINTS;
            shared.supervisor.checkpoint();
        }
    }

    /** The steps counted so far: a clock that does not depend on the machine or its load. */
    public final long steps() {
        return account.stepsBefore + STEPS_BETWEEN_CHECKPOINTS - account.stepsLeft;
    }

    /** Counts cells of an edit table that search or lookup could not skip. */
    public final void fill(long cells) {
        account.cells += cells;
    }

    public final long filledCells() {
        return account.cells;
    }

    /** Announces steps that are certain to be needed, so that a hopeless job is refused before it starts. */
    public final void expect(double steps) {
        if (steps > STEPS_BETWEEN_CHECKPOINTS) {
            account.supervisor.expect(steps);
        }
    }

    public final void reserve(long bytes) {
        if (account.reserved + bytes > account.granted) {
            account.granted = account.supervisor.grant(account.reserved + bytes);
        }
        account.reserved += bytes;
        held += bytes;
    }

    /** Gives back bytes that were charged to this same scope. */
    public final void release(long bytes) {
        account.reserved -= bytes;
        held -= bytes;
    }

    /** The bytes that the job holds, in all its scopes. */
    public final long reserved() {
        return account.reserved;
    }

    /** Says roughly what share of the job's time is over, from 0 to 1, for a command's progress bar. */
    public final void progress(double share) {
        account.supervisor.progress(share);
    }

    /** The most workers that the job can have at once. It may decide how much is done at a time, but never an answer. */
    public final int mostWorkers() {
        return 1 + account.supervisor.lender().most();
    }

    final Supervisor supervisor() {
        return account.supervisor;
    }

    /** Takes over the memory, steps and cells of a worker that has finished. */
    final void absorb(Work worker) {
        reserve(worker.reserved());
        account.stepsBefore += worker.steps();
        account.cells += worker.filledCells();
    }

    /** For a supervisor that has taken back part of its grant. */
    public final void reconsiderGrant() {
        account.granted = 0;
    }

    public byte[] bytes(long length) {
        return new byte[charge(length, Byte.BYTES)];
    }

    public short[] shorts(long length) {
        return new short[charge(length, Short.BYTES)];
    }

    public int[] ints(long length) {
        return new int[charge(length, Integer.BYTES)];
    }

    public long[] longs(long length) {
        return new long[charge(length, Long.BYTES)];
    }

    public float[] floats(long length) {
        return new float[charge(length, Float.BYTES)];
    }

    public double[] doubles(long length) {
        return new double[charge(length, Double.BYTES)];
    }

    /** A longer or shorter copy of an array that was charged here; the old one's charge is released. */
    public byte[] resize(byte[] array, long length) {
        byte[] copy = Arrays.copyOf(array, charge(length, Byte.BYTES));
        release(array.length);
        return copy;
    }

    public short[] resize(short[] array, long length) {
        short[] copy = Arrays.copyOf(array, charge(length, Short.BYTES));
        release((long) array.length * Short.BYTES);
        return copy;
    }

    public int[] resize(int[] array, long length) {
        int[] copy = Arrays.copyOf(array, charge(length, Integer.BYTES));
        release((long) array.length * Integer.BYTES);
        return copy;
    }

    public long[] resize(long[] array, long length) {
        long[] copy = Arrays.copyOf(array, charge(length, Long.BYTES));
        release((long) array.length * Long.BYTES);
        return copy;
    }

    private int charge(long length, int bytesEach) {
        if (length > LONGEST_ARRAY) {
            throw Refusal.tooExpensive("The job needs a table of " + length
                    + " entries, which cannot be held. Send a shorter text or pattern.");
        }
        reserve(length * bytesEach);
        return (int) length;
    }
}
