package io.nearmatch.web.http.exchange;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.coyote.ActionCode;

/**
 * Reads and discards what is left of a body once the reply is out. Closing a socket with unread data resets it, and a caller that
 * is still sending would never see the reply. Tomcat could do this, but on a thread and with no time limit.
 *
 * <p>An HTTP/2 reply is sent but not yet ended, since Tomcat gives an ended stream no more credit, and Java 17's client
 * hangs if a stream is reset while it waits for some.
 */
final class BodyDiscard implements Exchange.Step {
    /** Other HTTP/2 clients stop sending when they see a refusal, and then wait for its end. */
    private static final long STREAM_IDLE_TIME = TimeUnit.SECONDS.toNanos(1);

    private final Exchange exchange;
    private final Request request;
    private final Response response;
    private final long start = System.nanoTime();

    BodyDiscard(Exchange exchange, Request request, Response response) {
        this.exchange = exchange;
        this.request = request;
        this.response = response;
        exchange.input().restartIdleClock();
    }

    @Override
    public long advance() {
        try {
            if (exchange.isHttp2()) {
                response.flushBuffer();
            } else {
                response.finishResponse();
            }
            return response.getStatus() == Response.SC_REQUEST_TIMEOUT ? hangUp() : discard(exchange.input());
        } catch (IOException hungUp) {
            // Many callers stop sending once they have seen a refusal.
            return hangUp();
        }
    }

    private long discard(BodyInput input) throws IOException {
        boolean more = input.discard();
        if (input.isFinished()) {
            return DONE;
        }
        long left = exchange.timeLeft(start);
        if (exchange.isHttp2()) {
            boolean awaitsContinue = request.getCoyoteRequest().hasExpectation();
            left = awaitsContinue ? 0 : Math.min(left, input.lastArrival() + STREAM_IDLE_TIME - System.nanoTime());
        }
        if (left <= 0 || exchange.isEvicted()) {
            return hangUp();
        }
        return more ? 0 : left;
    }

    private long hangUp() {
        if (exchange.isHttp2()) {
            // Tomcat ends the reply and then resets the stream, as RFC 9113, 8.1 allows.
            return DONE;
        }
        request.getCoyoteRequest().action(ActionCode.DISABLE_SWALLOW_INPUT, null);
        // Tomcat takes that for an error, and would try to send a page about it.
        response.setErrorReported();
        return DONE;
    }
}
