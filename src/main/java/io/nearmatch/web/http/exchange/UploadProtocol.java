package io.nearmatch.web.http.exchange;

import java.io.IOException;
import java.util.concurrent.locks.Lock;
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

    /** The lock under which Tomcat handles a connection's events. Null for an HTTP/2 stream: see {@link UploadHttp2}. */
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
        super.addUpgradeProtocol(protocol instanceof Http2Protocol ? new UploadHttp2() : protocol);
    }
}
