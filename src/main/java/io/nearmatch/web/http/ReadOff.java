package io.nearmatch.web.http;

import java.io.IOException;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.coyote.ActionCode;

/**
 * Reads off what is left of a body once the reply is out. Closing a socket with unread data resets it, and a caller that
 * is still sending would never see the reply. Tomcat could do this, but on a thread and with no time limit.
 */
final class ReadOff implements Exchange.Step {
    /** An answered HTTP/2 stream gets no more credit than this. Tomcat resets it instead, as RFC 9113, 8.1 allows. */
    private static final int HTTP2_WINDOW = 65_535;

    private final Exchange exchange;
    private final Request request;
    private final Response response;
    private final long start = System.nanoTime();

    ReadOff(Exchange exchange, Request request, Response response) {
        this.exchange = exchange;
        this.request = request;
        this.response = response;
        exchange.input().forgiveSilence();
    }

    @Override
    public long advance() {
        try {
            response.finishResponse();
            long declared = request.getContentLengthLong();
            if (request.getProtocol().startsWith("HTTP/2") && (declared < 0 || declared > HTTP2_WINDOW)) {
                return DONE;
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
        if (left <= 0 || exchange.isDismissed()) {
            return hangUp();
        }
        return more ? 0 : left;
    }

    private long hangUp() {
        request.getCoyoteRequest().action(ActionCode.DISABLE_SWALLOW_INPUT, null);
        // Tomcat takes that for an error, and would try to send a page about it.
        response.setErrorReported();
        return DONE;
    }
}
