package io.nearmatch.web.http.exchange;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.coyote.ActionCode;
import org.apache.coyote.ContinueResponseTiming;
import org.apache.coyote.Request;
import org.apache.tomcat.util.net.ApplicationBufferHandler;

/**
 * Reads as much of a body as has arrived, and never blocks. It works below the servlet API, which can do that only for
 * a suspended request, and not at all once the reply is complete.
 */
public final class BodyInput implements ApplicationBufferHandler {
    /** Discarding stops after this many bytes, so that a crowd of refused uploads takes turns with other requests. */
    private static final int BYTES_PER_TURN = 128 * 1024;

    private final Request request;
    private final Runnable suspend;
    private ByteBuffer view = EMPTY_BUFFER;
    private long lastArrival = System.nanoTime();

    /** {@code suspend} gives the request a read listener. */
    BodyInput(Request request, Runnable suspend) {
        this.request = request;
        this.suspend = suspend;
    }

    /** Answers {@code Expect: 100-continue}. */
    public void sendContinue() {
        if (request.hasExpectation()) {
            request.action(ActionCode.ACK, ContinueResponseTiming.ALWAYS);
            request.setExpectation(false);
        }
    }

    /** The next bytes, in Tomcat's own buffer. They stay until they are consumed; none means none for now. */
    public ByteBuffer peek() throws IOException {
        while (!view.hasRemaining() && !request.isFinished() && hasArrived()) {
            if (request.getContentLengthLong() < 0) {
                // Without a listener, Tomcat blocks in the middle of a chunk's header.
                suspend.run();
            }
            int read = request.doRead(this);
            if (read <= 0) {
                view = EMPTY_BUFFER;
            }
            if (read < 0 && !request.isFinished()) {
                throw new EOFException();
            }
            lastArrival = System.nanoTime();
        }
        return view;
    }

    /** Throws away what has arrived. True if more may be at hand; otherwise the body is over, or more is awaited. */
    public boolean discard() throws IOException {
        for (int discarded = 0; discarded < BYTES_PER_TURN; ) {
            ByteBuffer arrived = peek();
            if (isFinished() || !arrived.hasRemaining() && awaitMore()) {
                return false;
            }
            discarded += arrived.remaining();
            arrived.position(arrived.limit());
        }
        return true;
    }

    /** Setting a read listener makes Tomcat refill its buffer. */
    void copyUnconsumed() {
        view = ByteBuffer.allocate(view.remaining()).put(view).flip();
    }

    private boolean hasArrived() {
        request.action(ActionCode.AVAILABLE, true);
        return request.getAvailable() > 0;
    }

    public boolean isFinished() {
        return !view.hasRemaining() && request.isFinished();
    }

    /** Asks for a call of the read listener. False if there is no need, because more has arrived. */
    public boolean awaitMore() {
        suspend.run();
        return !request.isReady() && !isFinished();
    }

    /** When the caller was last heard, by {@link System#nanoTime}. */
    long lastArrival() {
        return lastArrival;
    }

    /** For when the service, and not the caller, has held the body up. */
    public void restartIdleClock() {
        lastArrival = System.nanoTime();
    }

    @Override
    public void setByteBuffer(ByteBuffer buffer) {
        view = buffer;
    }

    @Override
    public ByteBuffer getByteBuffer() {
        return view;
    }

    @Override
    public void expand(int size) {}
}
