package io.nearmatch.web.http;

import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;
import org.apache.tomcat.util.net.ApplicationBufferHandler;

/**
 * Reads off what is left of a body once the reply is out. Closing a socket with unread data resets it, and a caller that
 * is still sending would never see the reply.
 *
 * <p>A filter cannot do this, since a complete reply closes the servlet's input. Tomcat can, but with no time limit.
 */
final class UnreadBodies extends ValveBase {
    private final Duration allowed;

    UnreadBodies(Duration allowed) {
        super(true);
        this.allowed = allowed;
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        // Tomcat has turned the head down, so where the body ends is unknown.
        boolean malformed = response.isError();
        getNext().invoke(request, response);
        if (malformed) {
            return;
        }
        if (request.isAsync()) {
            request.getAsyncContextInternal().addListener(new OnComplete(() -> readOff(request, response)));
        } else {
            readOff(request, response);
        }
    }

    private void readOff(Request request, Response response) {
        if (!request.isFinished()
                && (response.getStatus() == Response.SC_REQUEST_TIMEOUT || !reachesEnd(request, response))) {
            request.getCoyoteRequest().action(ActionCode.DISABLE_SWALLOW_INPUT, null);
        }
    }

    private boolean reachesEnd(Request request, Response response) {
        long deadline = System.nanoTime() + allowed.toNanos();
        Sink sink = new Sink();
        try {
            response.finishResponse();
            while (deadline - System.nanoTime() > 0) {
                if (request.getCoyoteRequest().doRead(sink) < 0) {
                    return true;
                }
            }
            return false;
        } catch (IOException hungUp) {
            // Many callers stop sending once they have seen a refusal.
            return false;
        }
    }

    /** Tomcat lends it a view of its own buffer at each read, so nothing is copied. */
    private static final class Sink implements ApplicationBufferHandler {
        private ByteBuffer view = EMPTY_BUFFER;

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

    private record OnComplete(Runnable action) implements AsyncListener {
        @Override
        public void onComplete(AsyncEvent event) {
            action.run();
        }

        @Override
        public void onTimeout(AsyncEvent event) {}

        @Override
        public void onError(AsyncEvent event) {}

        @Override
        public void onStartAsync(AsyncEvent event) {}
    }
}
