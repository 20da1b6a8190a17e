package io.nearmatch.web.http.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.nearmatch.Api;
import io.nearmatch.TestService;
import io.nearmatch.Wire;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.catalina.connector.CoyoteAdapter;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.http11.Http11NioProtocol;
import org.apache.coyote.http11.Http11Processor;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * What this package takes for granted about Tomcat's insides, where a change would otherwise show only as a rare race or
 * a wrong account of memory. Other assumptions show on the wire, and are held there:
 *
 * <ul>
 *   <li>{@link WaitingUploadsTest}: reading below the servlet API never blocks, loses no byte when the request is
 *       suspended, and leaves a pipelined request alone; a request outside the context can be suspended.
 *   <li>{@link Http2StreamsTest}: the two windows, the checks against floods, credit for an answered stream, and how a
 *       reset is reported.
 *   <li>{@code LimitsTest}: a stalled upload gets our 408, and not a closed connection from Tomcat.
 * </ul>
 */
class TomcatAssumptionsTest {
    private static final String SMALL = Api.json("{'text': 'kitten', 'pattern': 'sitting'}");
    private static final String HEAD = Wire.head("/v1/distance", "Content-Length: " + SMALL.length());

    private static final List<org.apache.coyote.Request> REQUESTS = new CopyOnWriteArrayList<>();
    private static final List<String> EVENTS = new CopyOnWriteArrayList<>();

    private static TestService service;

    /** Notes each request, and each event of a suspended one with whether its connection's lock was held. */
    private static final class Spy extends ValveBase implements AsyncListener {
        Spy() {
            super(true);
        }

        @Override
        public void invoke(Request request, Response response) throws IOException, ServletException {
            REQUESTS.add(request.getCoyoteRequest());
            getNext().invoke(request, response);
            if (request.isAsync()) {
                request.getAsyncContext().addListener(this);
                note("suspended");
            }
        }

        private static void note(String event) {
            boolean locked = UploadProtocol.lockOf(REQUESTS.get(REQUESTS.size() - 1)) instanceof ReentrantLock lock
                    && lock.isHeldByCurrentThread();
            EVENTS.add(locked ? event + " under the lock" : event);
        }

        @Override
        public void onComplete(AsyncEvent event) {
            note("completed");
        }

        @Override
        public void onError(AsyncEvent event) {}

        @Override
        public void onTimeout(AsyncEvent event) {}

        @Override
        public void onStartAsync(AsyncEvent event) {}
    }

    @BeforeAll
    static void start() {
        service = TestService.start("server.http2.enabled=true", "server.tomcat.connection-timeout=5m");
        service.webApplication().getPipeline().addValve(new Spy());
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @BeforeEach
    void forget() {
        REQUESTS.clear();
        EVENTS.clear();
    }

    private static void awaitEvents(String... expected) {
        await().pollInterval(Duration.ofMillis(5))
                .untilAsserted(() -> assertThat(EVENTS).containsExactly(expected));
    }

    @Test
    void theProcessorThatWeExtendIsTheOneThatTomcatWouldUse() {
        var stock = new Http11NioProtocol() {
            Class<?> processor() {
                return createProcessor().getClass();
            }
        };
        assertThat(stock.processor()).isEqualTo(Http11Processor.class);
    }

    @Test
    void anHttp1RequestEndsUnderItsConnectionsLockAndIsHeardToEnd() throws IOException {
        try (Wire wire = new Wire(service).send(HEAD)) {
            awaitEvents("suspended under the lock");
            assertThat(wire.send(SMALL).reply()).contains("\"distance\":3");
            awaitEvents("suspended under the lock", "completed under the lock");
            EVENTS.clear();
            wire.send(HEAD);
            awaitEvents("suspended under the lock");
        }
        awaitEvents("suspended under the lock", "completed under the lock");
    }

    @Test
    void anHttp2RequestHasNoLockSoItsObjectsAreNeverReused() throws IOException {
        try (Http2Wire wire = new Http2Wire(service)) {
            for (int i = 0; i < 10; i++) {
                EVENTS.clear();
                int stream = wire.post("distance", SMALL.length());
                awaitEvents("suspended");
                wire.send(stream, SMALL, true);
                awaitEvents("suspended", "completed");
            }
        }
        assertThat(REQUESTS).hasSize(10).doesNotHaveDuplicates();
    }

    @Test
    void aStreamsBufferIsAsLargeAsItsOwnWindowAndNotTheConnections() throws IOException {
        try (Http2Wire wire = new Http2Wire(service)) {
            int stream = wire.post("distance", 1000);
            awaitEvents("suspended");
            BodyInput input = Exchange.of((Request) REQUESTS.get(0).getNote(CoyoteAdapter.ADAPTER_NOTES))
                    .input();
            wire.send(stream, " ".repeat(900), false);
            await().pollInterval(Duration.ofMillis(5))
                    .until(() -> input.getByteBuffer().capacity() == UploadHttp2.STREAM_WINDOW);
        }
        awaitEvents("suspended", "completed");
    }
}
