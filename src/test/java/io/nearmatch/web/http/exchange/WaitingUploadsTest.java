package io.nearmatch.web.http.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.nearmatch.Api;
import io.nearmatch.TestService;
import io.nearmatch.Wire;
import io.nearmatch.core.RandomCases;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.Calls;
import io.nearmatch.runtime.FullPool;
import io.nearmatch.runtime.MemoryBudget;
import io.nearmatch.runtime.WorkerPool;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Uploads that arrive in pieces, or never. The time limits are so long that nothing here ends by them. */
class WaitingUploadsTest {
    private static final int MORE_THAN_THE_THREADS = 220;
    private static final String ROUTE = "/api/v1/distance";
    private static final String KEY = "Authorization: Bearer key";
    private static final String CHUNKED = "Transfer-Encoding: chunked";
    private static final String GZIP = "Content-Encoding: gzip";
    private static final String SMALL = Api.json("{'text': 'kitten', 'pattern': 'sitting'}");
    private static final String THREE = "\"distance\":3";

    private static TestService service;

    private final List<Wire> wires = new ArrayList<>();

    @BeforeAll
    static void start() {
        service = TestService.start(
                "server.servlet.context-path=/api",
                "server.http2.enabled=true",
                "management.server.port=0",
                "nearmatch.api-keys=key",
                "nearmatch.limits.memory=200MB",
                "nearmatch.limits.transfer-time=5m",
                "server.tomcat.connection-timeout=5m");
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @AfterEach
    void everythingIsGivenBack() {
        wires.forEach(Wire::close);
        await().until(() -> used() == 0);
    }

    private static long used() {
        return service.bean(MemoryBudget.class).used();
    }

    private Wire open(Api port, String bytes) throws IOException {
        Wire wire = new Wire(port);
        wires.add(wire);
        return wire.send(bytes);
    }

    private static String whole(String body) {
        return Wire.head(ROUTE, KEY, "Content-Length: " + body.length()) + body;
    }

    private static String zipped(String body) {
        return new String(Api.gzip(body.getBytes(StandardCharsets.UTF_8)), StandardCharsets.ISO_8859_1);
    }

    private static String chunks(String body) {
        return "a\r\n" + body.substring(0, 10) + "\r\n" + Integer.toHexString(body.length() - 10) + ";x=y\r\n"
                + body.substring(10) + "\r\n0\r\nTrailer: z\r\n\r\n";
    }

    /** Any byte out of place changes the distance from 0. */
    private static String twins(int length) {
        String text = new RandomCases(length, "ACGT").string(length / 2);
        return Api.JSON.writeValueAsString(Map.of("text", text, "pattern", text, "metric", "hamming"));
    }

    private static long threadsAtWork() {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> thread.getKey().getName().contains("-exec-"))
                .filter(thread -> Stream.of(thread.getValue())
                        .noneMatch(frame -> frame.getMethodName().equals("getTask")))
                .count();
    }

    private void assertACrowdHoldsNoThread(Api port, String sent, String reply) throws IOException {
        for (int i = 0; i < MORE_THAN_THE_THREADS; i++) {
            open(port, sent);
        }
        await().until(() -> used() >= MORE_THAN_THE_THREADS * 90_000L && threadsAtWork() == 0);
        if (!reply.isEmpty()) {
            assertThat(wires.get(MORE_THAN_THE_THREADS - 1).reply()).startsWith("HTTP/1.1 " + reply);
        }
    }

    static Stream<Arguments> halfUploads() {
        String length = "Content-Length: 100";
        return Stream.of(
                Arguments.of(Wire.head(ROUTE, KEY, length), ""),
                Arguments.of(Wire.head(ROUTE, KEY, length, "Expect: 100-continue"), "100"),
                Arguments.of(Wire.head(ROUTE, KEY, length, GZIP) + zipped(SMALL).substring(0, 20), ""),
                Arguments.of(Wire.head(ROUTE, KEY, CHUNKED) + "1\r\n{\r\n1", ""),
                Arguments.of(Wire.head(ROUTE, KEY, "Content-Length: 30000000") + " ".repeat(70_000), ""),
                Arguments.of(
                        Wire.head(
                                        ROUTE,
                                        KEY,
                                        length,
                                        "Connection: Upgrade, HTTP2-Settings",
                                        "Upgrade: h2c",
                                        "HTTP2-Settings: ")
                                + "{",
                        ""),
                Arguments.of(Wire.head(ROUTE, length) + "{", "401"),
                Arguments.of(Wire.head(ROUTE, CHUNKED) + "1", "401"),
                Arguments.of(Wire.head("/api/v1/nothing", KEY, length), "404"),
                Arguments.of(Wire.head("/outside", length), "404"),
                Arguments.of(Wire.head("/api/v1/corpora", KEY, length), "405"),
                Arguments.of(Wire.head("/api/v1/corpora", KEY, length).replace("POST", "GET"), "200"),
                Arguments.of(Wire.head(ROUTE, KEY, "Content-Length: 9999999999"), "413"),
                Arguments.of(Wire.head(ROUTE, KEY, length, "Content-Encoding: br"), "415"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("halfUploads")
    void anUploadThatWaitsHoldsNoThread(String sent, String reply) throws IOException {
        assertACrowdHoldsNoThread(service, sent, reply);
        assertThat(open(service, whole(SMALL)).reply()).contains(THREE);
    }

    @Test
    void norDoesOneThatIsRefusedForLoad() throws IOException {
        try (FullPool full = new FullPool(service.bean(WorkerPool.class))) {
            assertACrowdHoldsNoThread(service, Wire.head(ROUTE, KEY, CHUNKED) + "5\r\n{", "503");
        }
    }

    @Test
    void norDoesOneOnTheManagementPort() throws IOException {
        assertACrowdHoldsNoThread(service.management(), Wire.head("/actuator/health", "Content-Length: 100"), "405");
    }

    static Stream<String> framings() {
        String zipped = zipped(SMALL);
        return Stream.of(
                whole(SMALL),
                Wire.head(ROUTE, KEY, CHUNKED) + chunks(SMALL),
                Wire.head(ROUTE, KEY, GZIP, "Content-Length: " + zipped.length()) + zipped,
                Wire.head(ROUTE, KEY, GZIP, CHUNKED) + chunks(zipped));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("framings")
    void aBodyMayPauseAtAnyByteAndTheConnectionLivesOn(String request) throws IOException, InterruptedException {
        Wire wire = open(service, "");
        for (int cut = request.indexOf("\r\n\r\n") + 4; cut <= request.length(); cut++) {
            wire.send(request.substring(0, cut));
            Thread.sleep(5);
            assertThat(wire.send(request.substring(cut)).reply()).contains(THREE);
        }
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("framings")
    void aCallerMayPipelineAndThenCloseItsSide(String request) throws IOException {
        Wire wire = open(service, request + whole(twins(20)) + request);
        wire.finishSending();
        assertThat(wire.reply()).contains(THREE);
        assertThat(wire.reply()).contains("\"distance\":0");
        assertThat(wire.reply()).contains(THREE);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStalledUploadGivesBackItsShareAndCanStillFinish(boolean chunked) throws IOException {
        String body = twins(4_000_000);
        String request = chunked ? Wire.head(ROUTE, KEY, CHUNKED) + chunks(body) : whole(body);
        Wire wire = open(service, request.substring(0, 300_000));
        await().pollInterval(Duration.ofMillis(10)).until(() -> used() > body.length());
        await().until(() -> used() < 600_000);
        assertThat(wire.send(request.substring(300_000)).reply()).contains("\"distance\":0");
    }

    @Test
    void aBodyThatQueuesForMemoryHoldsNoThreadAndLosesNoByte() throws IOException {
        String request = whole(twins(300_000));
        Wire wire;
        try (Call holder = service.bean(Calls.class).open(false)) {
            holder.work().reserve(100 << 20);
            long before = used();
            wire = open(service, request.substring(0, 90_000));
            await().until(() -> used() > before && threadsAtWork() == 0);
        }
        assertThat(wire.send(request.substring(90_000)).reply())
                .contains("\"distance\":0")
                .doesNotContain("queue;dur=0.");
    }

    @Test
    void stoppingCompletesAnUploadInFlight() throws IOException {
        TestService stopping = TestService.start();
        String request = whole(SMALL).replace("/api", "");
        Wire wire = open(stopping, request.substring(0, request.length() - 5));
        await().until(() -> stopping.bean(MemoryBudget.class).used() > 0);
        CompletableFuture<Void> stopped = CompletableFuture.runAsync(stopping::close);
        await().during(Duration.ofSeconds(1)).until(() -> !stopped.isDone());
        assertThat(wire.send(request.substring(request.length() - 5)).reply()).contains(THREE);
        stopped.join();
    }
}
