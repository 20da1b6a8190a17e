package io.nearmatch.web.http.body;

import io.nearmatch.core.Refusal;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.MemoryBudget;
import io.nearmatch.web.http.exchange.BodyInput;
import io.nearmatch.web.http.exchange.Exchange;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;

/**
 * Gathers a body in memory that is charged first, within the limits on size and time. Tomcat does none of that.
 *
 * <p>A caller has to send the first 64 KiB before memory is reserved for the rest and for the job. One that then stalls
 * loses the reservation and keeps only what it has sent, until it sends as much again.
 */
final class Upload implements Exchange.Step {
    private static final int BEFORE_RESERVING = 64 * 1024;
    private static final int UNKNOWN_LENGTH_GUESS = 8 << 20;

    /** An upload has stalled if over this time it falls below the least pace, or below the pace that would finish it. */
    private static final long PACE_WINDOW = TimeUnit.SECONDS.toNanos(1);

    private static final int LEAST_BYTES_PER_WINDOW = 16 * 1024;
    private static final long QUEUE_RECHECK = TimeUnit.MILLISECONDS.toNanos(250);

    /**
     * What the head says and the route allows. {@code length} is negative if unknown, and {@code footprint} is
     * {@link JsonBody#footprint}.
     */
    record Spec(long length, boolean gzipped, int footprint, int largest, long transferNanos) {}

    private final Exchange exchange;
    private final Call call;
    private final Spec spec;
    private byte[] bytes = {};
    private int length;
    private long start = System.nanoTime();
    private long windowStart = start;
    private int lengthAtWindowStart;
    private long queuedAt;
    private boolean queued;
    private boolean admitted;
    private boolean stalled;

    Upload(Exchange exchange, Call call, Spec spec) {
        if (spec.length() > spec.largest()) {
            throw tooLarge(spec.largest());
        }
        this.exchange = exchange;
        this.call = call;
        this.spec = spec;
        exchange.input().sendContinue();
    }

    @Override
    public long advance() {
        if (exchange.isEvicted()) {
            throw call.meters().outOfMemory();
        }
        try {
            return receive(exchange.input());
        } catch (IOException broken) {
            throw Refusal.invalid("body: it ended early, or its chunks are malformed. Send all of it.");
        }
    }

    /** Hands over the whole body, inflated. The upload keeps no hold on it. */
    Body take() {
        Body sent = new Body(bytes, length);
        bytes = new byte[0];
        return spec.gzipped() ? Gzip.inflate(sent, spec.largest(), call.work()) : sent;
    }

    private long receive(BodyInput input) throws IOException {
        for (ByteBuffer arrived = input.peek(); !input.isFinished(); arrived = input.peek()) {
            if (!arrived.hasRemaining()) {
                if (input.awaitMore()) {
                    return pause();
                }
            } else if (length < bytes.length || grow()) {
                int count = Math.min(arrived.remaining(), bytes.length - length);
                arrived.get(bytes, length, count);
                length += count;
            } else {
                return QUEUE_RECHECK;
            }
        }
        unstall();
        int inflated = spec.gzipped() ? Gzip.likelyLength(new Body(bytes, length), spec.largest()) : 0;
        return inflated <= BEFORE_RESERVING || admit(inflated) ? DONE : QUEUE_RECHECK;
    }

    /** False if it has to wait for room. */
    private boolean grow() {
        if (length == spec.largest()) {
            throw tooLarge(spec.largest());
        }
        unstall();
        long declared = spec.length();
        long capacity;
        if (length < BEFORE_RESERVING) {
            capacity = length == 0 ? MemoryBudget.FIRST_BUFFER : BEFORE_RESERVING;
        } else {
            long guess = Math.min(spec.largest(), UNKNOWN_LENGTH_GUESS);
            if (!admit(declared < 0 || spec.gzipped() ? Math.max(guess, Math.max(declared, length)) : declared)) {
                return false;
            }
            capacity = declared < 0 ? 2L * length : declared;
        }
        bytes = call.work().resize(bytes, Math.min(capacity, declared < 0 ? spec.largest() : declared));
        return true;
    }

    /** Only once while it keeps its pace: requests that queued while holding their share could wait for each other. */
    private boolean admit(long expectedLength) {
        if (admitted) {
            return true;
        }
        admitted = call.admit(spec.footprint() * expectedLength, exchange::wake);
        long now = System.nanoTime();
        if (queued) {
            call.addWait(now - queuedAt);
            start += now - queuedAt;
            exchange.input().restartIdleClock();
        }
        queued = !admitted;
        queuedAt = now;
        openWindow();
        return admitted;
    }

    /** The caller has sent no more for now. Returns when to look again. */
    private long pause() {
        long left = exchange.timeLeft(start);
        if (left <= 0) {
            throw Exchange.tooSlow();
        }
        long watched = System.nanoTime() - windowStart;
        if (!stalled && watched >= PACE_WINDOW && isLagging(watched)) {
            stall();
        }
        if (stalled) {
            return left;
        }
        if (!admitted) {
            call.trim();
        }
        call.checkMayWait();
        if (watched >= PACE_WINDOW) {
            openWindow();
            watched = 0;
        }
        return Math.min(left, PACE_WINDOW - watched);
    }

    private boolean isLagging(long watched) {
        double pace = (double) (length - lengthAtWindowStart) / watched;
        long timeLeft = start + spec.transferNanos() - System.nanoTime();
        return pace * PACE_WINDOW < LEAST_BYTES_PER_WINDOW || length + pace * timeLeft < spec.length();
    }

    private void stall() {
        if (bytes.length > length + BEFORE_RESERVING) {
            bytes = call.work().resize(bytes, (long) length + BEFORE_RESERVING);
        }
        call.stall();
        admitted = false;
        stalled = true;
    }

    private void unstall() {
        if (stalled) {
            call.unstall();
            stalled = false;
            openWindow();
        }
    }

    private void openWindow() {
        windowStart = System.nanoTime();
        lengthAtWindowStart = length;
    }

    static Refusal tooLarge(int largest) {
        return new Refusal(
                Refusal.Reason.TOO_LARGE,
                "body: it is over " + largest
                        + " bytes, as sent or once inflated. Split the request, or load the text as a corpus.");
    }
}
