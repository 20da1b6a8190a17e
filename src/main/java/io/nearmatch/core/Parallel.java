package io.nearmatch.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs the numbered parts of one step of a job on its own worker, and on as many idle ones as it can borrow.
 *
 * <p>Each worker has a {@link Work} and a state of its own, and takes the lowest part that is left. Which parts it gets
 * differs from run to run, so a part's result must depend on its number alone. Cut the input by its size, never by the
 * number of workers; store results by part; and merge them in that order afterwards. Parts must not touch the caller's
 * work, so build what they share beforehand. What the workers' works hold at the end is then charged to the caller's,
 * and their steps and cells are added to it. Of several failures, the lowest part's is thrown, as one worker would.
 */
public final class Parallel<S> {
    private static final long POLL_NANOS = 1_000_000;
    private static final long GRAIN = 16 * 1024;

    /** One of the stretches that {@link #ranges} cuts. */
    public interface RangeStep<S> {
        void run(S state, int from, int to);
    }

    private final int parts;
    private final Work work;
    private final Lender lender;
    private final Function<Work, S> open;
    private final ObjIntConsumer<S> step;
    private final Thread owner = Thread.currentThread();
    private final long started = System.nanoTime();
    private final AtomicInteger next = new AtomicInteger();

    /** Only the owner's thread adds to it. Its first is the owner. */
    private final List<Member> members = new ArrayList<>();

    /** Who runs on the job's own worker: the owner, then nobody, or a member that had to give its worker back. */
    private final AtomicReference<@Nullable Member> onOwnWorker = new AtomicReference<>();

    private volatile int lastWanted = Integer.MAX_VALUE;
    private @Nullable Throwable failure;
    private int failedPart;
    private int running;
    private boolean closed;

    private Parallel(int parts, Work work, Function<Work, S> open, ObjIntConsumer<S> step) {
        this.parts = parts;
        this.work = work;
        this.lender = work.supervisor().lender();
        this.open = open;
        this.step = step;
    }

    /**
     * Runs parts 0 to {@code parts} − 1, which should each take from tens of microseconds to a few milliseconds.
     *
     * @param open makes a worker's state from its work, before its first part
     * @return the states that were made, in no particular order
     */
    public static <S> List<S> run(int parts, Work work, Function<Work, S> open, ObjIntConsumer<S> step) {
        if (parts > 1 && work.mostWorkers() > 1) {
            return new Parallel<>(parts, work, open, step).run();
        }
        if (parts == 0) {
            return List.of();
        }
        S state = open.apply(work);
        for (int part = 0; part < parts; part++) {
            step.accept(state, part);
        }
        return List.of(state);
    }

    /** The same for {@code [0, size)}, cut into stretches of this length. */
    public static <S> List<S> ranges(int size, int length, Work work, Function<Work, S> open, RangeStep<S> step) {
        return run(
                (int) ((size + (length - 1L)) / length),
                work,
                open,
                (state, part) -> step.run(state, part * length, (int) Math.min(size, (part + 1L) * length)));
    }

    /** The result of each part, in order, for parts that need no state but their work. */
    public static <T> List<T> map(int parts, Work work, BiFunction<Work, Integer, T> step) {
        List<T> results = new ArrayList<>(Collections.nCopies(parts, null));
        run(parts, work, own -> own, (own, part) -> results.set(part, step.apply(own, part)));
        return results;
    }

    private List<S> run() {
        Member self = new Member();
        members.add(self);
        onOwnWorker.set(self);
        self.takeParts();
        onOwnWorker.set(null);
        awaitOthers();
        List<S> states = new ArrayList<>();
        for (Member member : members) {
            work.release(member.granted);
            work.absorb(member.own);
            if (member.state != null) {
                states.add(member.state);
            }
        }
        Throwable thrown = failure();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw (RuntimeException) thrown;
        }
        return states;
    }

    /** The owner goes on keeping the deadline, and stepping aside, for the whole job. */
    private void awaitOthers() {
        while (!close()) {
            LockSupport.parkNanos(this, POLL_NANOS);
            try {
                if (lastWanted >= 0) {
                    work.supervisor().checkpoint();
                }
            } catch (RuntimeException | Error stopped) {
                fail(parts, stopped);
            }
        }
    }

    /** A member that its executor has not started by now never runs, so a busy executor cannot hold the job up. */
    private synchronized boolean close() {
        closed = true;
        return running == 0;
    }

    private synchronized boolean enter() {
        running += closed ? 0 : 1;
        return !closed;
    }

    private synchronized void leave() {
        running--;
    }

    /** Earlier parts go on after an invalid input, since one of theirs may be invalid too. */
    private synchronized void fail(int part, Throwable cause) {
        if (failure == null || part < failedPart) {
            failure = cause;
            failedPart = part;
        }
        boolean invalid = cause instanceof Refusal refusal && refusal.isCallersFault();
        lastWanted = invalid ? Math.min(lastWanted, part) : -1;
    }

    private synchronized @Nullable Throwable failure() {
        return failure;
    }

    private void recruit() {
        if (System.nanoTime() - started < lender.patienceNanos()) {
            return;
        }
        for (int place = 1; place <= Math.min(lender.most(), parts - 1); place++) {
            if (place == members.size()) {
                members.add(new Member());
            }
            Member member = members.get(place);
            if (!member.busy && !(next.get() < parts && lastWanted >= parts && member.start())) {
                return;
            }
        }
    }

    /** Ends a part that is no longer wanted. It is no refusal, so that nothing takes it for a bad item. */
    private static final class Unwanted extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unwanted() {
            super(null, null, false, false);
        }
    }

    /** One worker's work and state. They wait for the next worker when this one has to go back. */
    private final class Member implements Work.Supervisor, Runnable {
        private final Work own = new Work(this);
        private final boolean isOwner = members.isEmpty();
        private volatile boolean busy;
        private @Nullable S state;
        private boolean borrowed;
        private long granted;
        private int part;

        boolean start() {
            if (!lender.tryBorrow()) {
                return false;
            }
            borrowed = true;
            busy = true;
            try {
                lender.execute(this);
                return true;
            } catch (RejectedExecutionException full) {
                // It stays busy, so that the executor is not asked again.
                lender.giveBack();
                return false;
            }
        }

        @Override
        public void run() {
            if (!enter()) {
                lender.giveBack();
                return;
            }
            try {
                takeParts();
            } finally {
                if (borrowed) {
                    lender.giveBack();
                }
                onOwnWorker.compareAndSet(this, null);
                busy = false;
                leave();
                LockSupport.unpark(owner);
            }
        }

        void takeParts() {
            try {
                while (isOwner || borrowed && !lender.isWantedBack()) {
                    part = next.getAndIncrement();
                    if (part >= parts || part > lastWanted) {
                        return;
                    }
                    if (isOwner) {
                        recruit();
                    }
                    if (state == null) {
                        state = open.apply(own);
                    }
                    step.accept(state, part);
                }
            } catch (Unwanted stopped) {
                // The failure that stopped it is thrown instead.
            } catch (RuntimeException | Error cause) {
                fail(part, cause);
            }
        }

        @Override
        public void checkpoint() {
            if (isOwner) {
                work.supervisor().checkpoint();
                recruit();
            }
            while (part <= lastWanted) {
                if (isOwner || hasWorker()) {
                    return;
                }
                LockSupport.parkNanos(this, POLL_NANOS);
            }
            throw new Unwanted();
        }

        /** A part that loses its worker halfway waits for another, or for the job's own once the owner is done. */
        private boolean hasWorker() {
            if (borrowed && lender.isWantedBack()) {
                borrowed = false;
                lender.giveBack();
            }
            if (borrowed) {
                return true;
            }
            onOwnWorker.compareAndSet(null, this);
            if (equals(onOwnWorker.get())) {
                return lender.hasOwnWorker();
            }
            borrowed = lender.tryBorrow();
            return borrowed;
        }

        @Override
        public long grant(long totalBytes) {
            long more = totalBytes + GRAIN - granted;
            synchronized (Parallel.this) {
                work.reserve(more);
            }
            granted += more;
            return granted;
        }

        @Override
        public void expect(double steps) {
            work.supervisor().expect(steps);
        }

        @Override
        public void progress(double share) {
            work.progress(share);
        }
    }
}
