package io.nearmatch.web.http;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import org.apache.coyote.ActionCode;
import org.apache.coyote.Processor;
import org.apache.coyote.Request;
import org.apache.coyote.UpgradeProtocol;
import org.apache.coyote.http11.Http11NioProtocol;
import org.apache.coyote.http11.Http11Processor;
import org.apache.coyote.http2.Http2Protocol;
import org.apache.tomcat.util.net.AbstractEndpoint.Handler.SocketState;
import org.apache.tomcat.util.net.SocketWrapperBase;
import org.jspecify.annotations.Nullable;

/** Tomcat's usual protocol, adapted to uploads that wait. Tomcat creates it by name. */
public final class UploadProtocol extends Http11NioProtocol {
    /** Tomcat keeps a request's lower notes for itself. */
    private static final int LOCK_NOTE = 17;

    /** The lock under which Tomcat handles a connection's events. An HTTP/2 stream's is out of reach. */
    static @Nullable Lock lockOf(Request request) {
        return (Lock) request.getNote(LOCK_NOTE);
    }

    @Override
    protected Processor createProcessor() {
        return new Http11Processor(this, getAdapter()) {
            @Override
            public SocketState service(SocketWrapperBase<?> socket) throws IOException {
                request.setNote(LOCK_NOTE, socket.getLock());
                return super.service(socket);
            }

            /** An {@link Exchange} keeps the time itself. Tomcat's limit would close the connection with no 408. */
            @Override
            public SocketState asyncPostProcess() throws IOException {
                SocketState state = super.asyncPostProcess();
                getSocketWrapper().setReadTimeout(state == SocketState.LONG ? -1 : getConnectionTimeout());
                return state;
            }

            /**
             * After a last chunk, Tomcat would go back to the socket from inside our read, and take what it finds there
             * (the next request, or the end of input) before this request is answered.
             */
            @Override
            protected void executeDispatches() {}
        };
    }

    @Override
    public void addUpgradeProtocol(UpgradeProtocol protocol) {
        super.addUpgradeProtocol(protocol instanceof Http2Protocol ? new PromptUpgrades() : protocol);
    }

    /**
     * Before it upgrades to HTTP/2, Tomcat reads the body on a thread, and refuses one of over 4 KiB. So a request is
     * upgraded only if its body is small and at hand; any other is answered in HTTP/1.1, as its caller must expect.
     */
    private final class PromptUpgrades extends Http2Protocol {
        private static final int LOOKS = 20;
        private static final long BETWEEN_LOOKS = TimeUnit.MICROSECONDS.toNanos(500);

        @Override
        public boolean accept(Request request) {
            String length = request.getHeader("Content-Length");
            return super.accept(request)
                    && request.getHeader("Transfer-Encoding") == null
                    && (length == null || length.matches("\\d{1,9}") && arrives(request, Integer.parseInt(length)));
        }

        private boolean arrives(Request request, int length) {
            for (int look = 0; look < LOOKS && length <= getMaxSavePostSize(); look++) {
                request.action(ActionCode.AVAILABLE, true);
                if (request.getAvailable() >= length) {
                    return true;
                }
                LockSupport.parkNanos(BETWEEN_LOOKS);
            }
            return false;
        }
    }
}
