package io.nearmatch.web.http;

import io.nearmatch.core.Refusal;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.MemoryBudget;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;

/**
 * Gathers a body in memory that is charged first, within the limits on size and time. Tomcat does none of that.
 *
 * <p>A caller has to send an earnest before room is set aside for the rest and for the job. One that then stalls loses
 * that room and keeps only what it has sent, until it sends another earnest.
 */
final class Upload implements Exchange.Step {
    private static final int EARNEST = 64 * 1024;
    private static final int UNKNOWN_LENGTH_GUESS = 8 << 20;

    /** An upload has stalled if over this time it falls below the least pace, or below the pace that would finish it. */
    private static final long PACE_WINDOW = TimeUnit.SECONDS.toNanos(1);

    private static final int LEAST_BYTES_PER_WINDOW = 16 * 1024;
    private static final long QUEUE_RECHECK = TimeUnit.MILLISECONDS.toNanos(250);

    /**
     * What the head says and the route allows. {@code declared} is negative if unknown, and {@code footprint} is
     * {@link JsonBody#footprint}.
     */
    record Terms(long declared, boolean gzipped, int footprint, int largest, long transferNanos) {}

    private final Exchange exchange;
    private final Call call;
    private final Terms terms;
    private byte[] bytes = {};
    private int length;
    private long start = System.nanoTime();
    private long windowStart = start;
    private int lengthAtWindowStart;
    private long queuedAt;
    private boolean queued;
    private boolean admitted;
    private boolean stalled;

    Upload(Exchange exchange, Call call, Terms terms) {
        if (terms.declared() > terms.largest()) {
            throw tooLarge(terms.largest());
        }
        this.exchange = exchange;
        this.call = call;
        this.terms = terms;
        exchange.input().invite();
    }

    @Override
    public long advance() {
        if (exchange.isDismissed()) {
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
        return terms.gzipped() ? Gzip.inflate(sent, terms.largest(), call.work()) : sent;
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
        int inflated = terms.gzipped() ? Gzip.likelyLength(new Body(bytes, length), terms.largest()) : 0;
        return inflated <= EARNEST || admit(inflated) ? DONE : QUEUE_RECHECK;
    }

    /** False if it has to wait for room. */
    private boolean grow() {
        if (length == terms.largest()) {
            throw tooLarge(terms.largest());
        }
        unstall();
        long declared = terms.declared();
        long capacity;
        if (length < EARNEST) {
            capacity = length == 0 ? MemoryBudget.FIRST_BUFFER : EARNEST;
        } else {
            long guess = Math.min(terms.largest(), UNKNOWN_LENGTH_GUESS);
            if (!admit(declared < 0 || terms.gzipped() ? Math.max(guess, Math.max(declared, length)) : declared)) {
                return false;
            }
            capacity = declared < 0 ? 2L * length : declared;
        }
        bytes = call.work().resize(bytes, Math.min(capacity, declared < 0 ? terms.largest() : declared));
        return true;
    }

    /** Only once while it keeps its pace: requests that queued while holding their share could wait for each other. */
    private boolean admit(long expectedLength) {
        if (admitted) {
            return true;
        }
        admitted = call.admit(terms.footprint() * expectedLength, exchange::wake);
        long now = System.nanoTime();
        if (queued) {
            call.addWait(now - queuedAt);
            start += now - queuedAt;
            exchange.input().forgiveSilence();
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
            throw tooSlow();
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
        long timeLeft = start + terms.transferNanos() - System.nanoTime();
        return pace * PACE_WINDOW < LEAST_BYTES_PER_WINDOW || length + pace * timeLeft < terms.declared();
    }

    private void stall() {
        if (bytes.length > length + EARNEST) {
            bytes = call.work().resize(bytes, (long) length + EARNEST);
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

    static Refusal tooSlow() {
        return new Refusal(
                Refusal.Reason.REQUEST_TIMEOUT,
                "body: the upload stalled or took too long. Send it faster, gzipped, or in smaller requests.");
    }
}
