package io.nearmatch.web.http.exchange;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.coyote.ActionCode;
import org.apache.coyote.Adapter;
import org.apache.coyote.Request;
import org.apache.coyote.http11.upgrade.InternalHttpUpgradeHandler;
import org.apache.coyote.http2.Http2Protocol;
import org.apache.tomcat.util.net.SocketWrapperBase;
import org.jspecify.annotations.Nullable;

/** Tomcat's HTTP/2, set up so that a stream which waits holds up no other. Its checks against floods are untouched. */
final class UploadHttp2 extends Http2Protocol {
    /**
     * Four whole frames. The default is a byte less, so a client that writes 16 KiB at a time has to send that byte in
     * a frame of its own, and Tomcat takes two such frames in a row for an attack.
     */
    static final int STREAM_WINDOW = 64 * 1024;

    private static final int MOST_STREAMS = 100;
    private static final int POLLS = 20;
    private static final long POLL_INTERVAL = TimeUnit.MICROSECONDS.toNanos(500);
    private static final ThreadLocal<Boolean> MAKING_HANDLER = ThreadLocal.withInitial(() -> false);

    UploadHttp2() {
        setMaxConcurrentStreams(MOST_STREAMS);
        // The worker pool does the limiting. Behind Tomcat's limit, an upload would go unread and be blamed for it.
        setMaxConcurrentStreamExecution(MOST_STREAMS);
        // An Exchange keeps the time itself. Tomcat's limit would reset the stream with no 408.
        setStreamReadTimeout(-1);
        // A stream's lock is private, so a woken Exchange cannot keep Tomcat from giving its request to another caller.
        setDiscardRequestsAndResponses(true);
    }

    /**
     * Tomcat has one setting for two windows, so one unread stream would fill the connection's. It asks for a stream's
     * while it makes a connection's handler, and for the connection's later. Only streams have buffers, so the larger
     * window costs no memory.
     */
    @Override
    public int getInitialWindowSize() {
        return MAKING_HANDLER.get() ? STREAM_WINDOW : MOST_STREAMS * STREAM_WINDOW;
    }

    @Override
    public InternalHttpUpgradeHandler getInternalUpgradeHandler(
            SocketWrapperBase<?> socket, Adapter adapter, @Nullable Request upgraded) {
        MAKING_HANDLER.set(true);
        try {
            return super.getInternalUpgradeHandler(socket, adapter, upgraded);
        } finally {
            MAKING_HANDLER.set(false);
        }
    }

    /**
     * Before it upgrades to HTTP/2, Tomcat reads the body on a thread, and refuses one of over 4 KiB. So a request is
     * upgraded only if its body is small and at hand; any other is answered in HTTP/1.1, as its caller must expect.
     */
    @Override
    public boolean accept(Request request) {
        String length = request.getHeader("Content-Length");
        return super.accept(request)
                && request.getHeader("Transfer-Encoding") == null
                && (length == null || length.matches("\\d{1,9}") && arrives(request, Integer.parseInt(length)));
    }

    private boolean arrives(Request request, int length) {
        for (int poll = 0; poll < POLLS && length <= getHttp11Protocol().getMaxSavePostSize(); poll++) {
            request.action(ActionCode.AVAILABLE, true);
            if (request.getAvailable() >= length) {
                return true;
            }
            LockSupport.parkNanos(POLL_INTERVAL);
        }
        return false;
    }
}
