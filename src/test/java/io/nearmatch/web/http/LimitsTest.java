package io.nearmatch.web.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.nearmatch.Api;
import io.nearmatch.TestService;
import io.nearmatch.core.RandomCases;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.Calls;
import io.nearmatch.runtime.FullPool;
import io.nearmatch.runtime.WorkerPool;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One worker, one place in the queue, and every limit lowered. */
class LimitsTest {
    private static final String[] KEY = {"Authorization", "Bearer second"};
    private static final String SMALL = "{'text': 'a', 'pattern': 'b'}";
    private static final String HEAD =
            "POST /v1/distance HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer first\r\nContent-Type: application/json\r\n";
    private static final RandomCases CASES = new RandomCases(1, "ACGT");

    private static TestService service;

    @BeforeAll
    static void start() {
        service = TestService.start(
                "nearmatch.workers=1",
                "nearmatch.queue-size=1",
                "nearmatch.api-keys=first,second",
                "nearmatch.warm-up-time=300ms",
                "nearmatch.limits.body-size=4MB",
                "nearmatch.limits.batch-size=5000",
                "nearmatch.limits.candidates=6000",
                "nearmatch.limits.memory=64MB",
                "nearmatch.limits.transfer-time=3s",
                "server.tomcat.connection-timeout=1s");
        assertThat(service.get("/actuator/prometheus").text())
                .as("the warm-up counts nowhere")
                .doesNotContain("nearmatch_match_seconds", "uri=\"/v1/");
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @AfterEach
    void everythingIsGivenBack() {
        await().until(() -> service.series("nearmatch_memory_used_bytes")
                        + service.series("nearmatch_pool_active")
                        + service.series("nearmatch_queue_depth")
                == 0);
    }

    private static CompletableFuture<Api.Reply> endless(int timeoutMillis) {
        Map<String, ?> body = Map.of(
                "text",
                CASES.string(200_000),
                "pattern",
                CASES.string(200_000),
                "algorithm",
                "wagner-fischer",
                "timeoutMillis",
                timeoutMillis);
        return aside(() -> service.post("distance", body, KEY));
    }

    private static <T> CompletableFuture<T> aside(Supplier<T> call) {
        return CompletableFuture.supplyAsync(call, task -> new Thread(task).start());
    }

    @Test
    void theApiNeedsAKeyAndProbesDoNot() throws IOException {
        service.post("distance", SMALL).assertProblem(401, "unauthorized");
        service.post("distance", SMALL, "Authorization", "Bearer firs").assertProblem(401, "unauthorized");
        assertThat(service.get("/v1/corpora").header("WWW-Authenticate")).isEqualTo("Bearer realm=\"nearmatch\"");
        assertThat(service.post("distance", SMALL, "Authorization", "Bearer third")
                        .header("WWW-Authenticate"))
                .isEqualTo("Bearer realm=\"nearmatch\", error=\"invalid_token\"");
        for (String path : List.of(
                "/v1;a/corpora", "/%761/corpora", "//v1/corpora", "/x/../v1/corpora", "/v1/corpora/../../corpora")) {
            assertThat(service.raw("GET " + path + " HTTP/1.1\r\nHost: x\r\nConnection: close\r\n\r\n"))
                    .as(path)
                    .matches("(?s)HTTP/1.1 40[14].*");
        }
        assertThat(service.post("distance", SMALL, "Authorization", "bearer first")
                        .status())
                .isEqualTo(200);
        Stream.of("/actuator/health/liveness", "/actuator/health/readiness", "/v3/api-docs")
                .forEach(path -> assertThat(service.get(path).status()).isEqualTo(200));
    }

    @Test
    void aBodyIsTooLargeWhetherDeclaredChunkedOrInflated() throws IOException {
        byte[] huge = " ".repeat(20_000_000).getBytes(StandardCharsets.UTF_8);
        service.post("search", huge, KEY).assertProblem(413, "too-large", "4194304");
        service.post("lookup", Api.gzip(huge), KEY[0], KEY[1], "Content-Encoding", "gzip")
                .assertProblem(413, "too-large");
        service.send(service.request("/v1/semi-local")
                        .headers(KEY)
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(huge))))
                .assertProblem(413, "too-large");
        assertThat(service.raw(HEAD + "Expect: 100-continue\r\nContent-Length: 9999999999\r\n\r\n"))
                .startsWith("HTTP/1.1 413");
    }

    @Test
    void aBodyOfExactlyTheLimitIsServed() {
        byte[] body = (Api.json(SMALL) + " ".repeat((4 << 20) - SMALL.length())).getBytes(StandardCharsets.UTF_8);
        assertThat(service.post("distance", body, KEY).status()).isEqualTo(200);
        assertThat(service.post("distance", Api.gzip(body), KEY[0], KEY[1], "Content-Encoding", "gzip")
                        .status())
                .isEqualTo(200);
    }

    @Test
    void listsHaveLimits() {
        List<String> many = Collections.nCopies(5001, "a");
        service.post("search/batch", Map.of("text", "a", "patterns", many), KEY)
                .assertProblem(413, "too-large", "patterns", "5000");
        assertThat(service.post("lookup", Map.of("pattern", "a", "candidates", many), KEY)
                        .status())
                .isEqualTo(200);
        service.post("lookup", Map.of("pattern", "a", "candidates", Collections.nCopies(6001, "a")), KEY)
                .assertProblem(413, "too-large", "candidates");
    }

    @Test
    void whatCouldNeverFitIsTooExpensive() {
        service.post("search/batch", Map.of("text", "a".repeat(2000), "patterns", Collections.nCopies(5000, "a")), KEY)
                .assertProblem(422, "too-expensive", "limit");
        service.post(
                        "distance",
                        Map.of(
                                "text",
                                "a".repeat(2_000_000),
                                "pattern",
                                "b".repeat(2_000_000),
                                "algorithm",
                                "diagonal"),
                        KEY)
                .assertProblem(422, "too-expensive", "timeout");
    }

    @Test
    void aStalledUploadTimesOut() throws IOException {
        assertThat(service.raw(HEAD + "Content-Length: 100\r\n\r\n{"))
                .startsWith("HTTP/1.1 408")
                .contains("request-timeout");
    }

    @Test
    void aTricklingUploadTimesOut() throws IOException, InterruptedException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), service.port)) {
            socket.getOutputStream().write((HEAD + "Content-Length: 200\r\n\r\n").getBytes(StandardCharsets.UTF_8));
            for (int sent = 0; sent < 100 && socket.getInputStream().available() == 0; sent++) {
                socket.getOutputStream().write(' ');
                Thread.sleep(200);
            }
            assertThat(new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8))
                    .isEqualTo("HTTP/1.1 408");
        }
    }

    @Test
    void aSmallRequestPassesAHugeOneWhichThenMissesItsDeadline() {
        CompletableFuture<Api.Reply> huge = endless(3000);
        await().until(() -> service.series("nearmatch_pool_active") == 1);
        assertThat(service.post("distance", SMALL, KEY).status()).isEqualTo(200);
        assertThat(huge).isNotDone();
        huge.join().assertProblem(504, "deadline-exceeded", "3000 ms");
        assertThat(service.series("nearmatch_match_seconds_count", "wagner-fischer", "deadline-exceeded"))
                .isPositive();
    }

    @Test
    void hugeJobsQueueForTheWorkerUntilTheirDeadlines() {
        List<CompletableFuture<Api.Reply>> huge = List.of(endless(3000), endless(3000));
        await().until(() -> service.series("nearmatch_queue_depth") == 1);
        for (CompletableFuture<Api.Reply> reply : huge) {
            reply.join().assertProblem(504, "deadline-exceeded");
            String[] times = reply.join().header("Server-Timing").split("match;dur=|, queue;dur=");
            assertThat(Double.parseDouble(times[1]) + Double.parseDouble(times[2]))
                    .isGreaterThan(2999);
        }
        assertThat(huge).anyMatch(reply -> !reply.join().header("Server-Timing").endsWith("queue;dur=0.000"));
    }

    @Test
    void aFullQueueIsA503() {
        try (FullPool full = new FullPool(service.bean(WorkerPool.class))) {
            Api.Reply refused = service.post("distance", SMALL, KEY);
            refused.assertProblem(503, "overloaded", "queue");
            assertThat(refused.header("Retry-After")).isEqualTo("1");
            // Many large bodies at once make refusals wait their turn, which is another path.
            List<CompletableFuture<String>> crowd = Stream.generate(() -> aside(() -> uploadThenRead(HEAD, false)))
                    .limit(12)
                    .toList();
            crowd.forEach(
                    reply -> assertThat(reply.join()).startsWith("HTTP/1.1 503").contains("overloaded"));
        }
        assertThat(service.series("nearmatch_rejected_total", "queue-full")).isEqualTo(13);
        assertThat(service.post("distance", SMALL, KEY).status()).isEqualTo(200);
    }

    @Test
    void largeBodiesThatFindNoMemoryAreA503() {
        byte[] large = " ".repeat(4_000_000).getBytes(StandardCharsets.UTF_8);
        try (Call holder = service.bean(Calls.class).open(false)) {
            holder.work().reserve(30 << 20);
            List<CompletableFuture<Api.Reply>> crowd = Stream.generate(
                            () -> aside(() -> service.post("search", large, KEY)))
                    .limit(24)
                    .toList();
            crowd.forEach(reply -> reply.join().assertProblem(503, "overloaded", "memory"));
        }
        assertThat(service.series("nearmatch_rejected_total", "\"memory\"")).isEqualTo(24);
    }

    @ParameterizedTest
    @CsvSource({
        "413, first, first",
        "413, Host: x, 'Host: x\r\nExpect: 100-continue'",
        "401, first, third",
        "404, /v1/distance, /v1/nothing",
        "404, /v1/distance, /nothing",
        "405, /v1/distance, /v1/corpora",
        "405, POST, TRACE",
        "400, /v1/distance, /v1/%2f",
        "415, application/json, text/plain",
        "200, POST /v1/distance, GET /v1/corpora"
    })
    void aCallerThatReadsOnlyAfterUploadingGetsItsReply(int status, String usual, String instead) {
        for (boolean chunked : new boolean[] {false, true}) {
            assertThat(uploadThenRead(HEAD.replace(usual, instead), chunked))
                    .contains("HTTP/1.1 " + status)
                    .contains("}");
        }
    }

    /** As Python's http.client does. The body is more than the sockets' buffers hold. */
    private static String uploadThenRead(String head, boolean chunked) {
        int length = 16 << 20;
        String framing = chunked
                ? "Transfer-Encoding: chunked\r\n\r\n" + Integer.toHexString(length) + "\r\n"
                : "Content-Length: " + length + "\r\n\r\n";
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), service.port)) {
            socket.setSoTimeout(30_000);
            OutputStream out = socket.getOutputStream();
            out.write((head + "Connection: close\r\n" + framing).getBytes(StandardCharsets.UTF_8));
            byte[] piece = new byte[1 << 16];
            for (int sent = 0; sent < length; sent += piece.length) {
                out.write(piece);
            }
            out.write((chunked ? "\r\n0\r\n\r\n" : "").getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException reset) {
            throw new UncheckedIOException(reset);
        }
    }

    @Test
    void aRefusedUploadThatTricklesOnIsCutOff() throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), service.port)) {
            OutputStream out = socket.getOutputStream();
            out.write((HEAD + "Content-Length: 9999999999\r\n\r\n").getBytes(StandardCharsets.UTF_8));
            assertThat(socket.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 413");
            assertThatThrownBy(() -> {
                        for (int sent = 0; sent < 300; sent++) {
                            out.write(' ');
                            Thread.sleep(100);
                        }
                    })
                    .isInstanceOf(IOException.class);
        }
    }
}
