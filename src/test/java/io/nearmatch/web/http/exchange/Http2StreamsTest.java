package io.nearmatch.web.http.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.nearmatch.Api;
import io.nearmatch.Faults;
import io.nearmatch.TestService;
import io.nearmatch.Wire;
import io.nearmatch.runtime.Call;
import io.nearmatch.runtime.Calls;
import io.nearmatch.runtime.MemoryBudget;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** Streams that share a connection, or are cut off. */
@ExtendWith(OutputCaptureExtension.class)
class Http2StreamsTest {
    private static final String SMALL = Api.json("{'text': 'kitten', 'pattern': 'sitting'}");
    private static final String THREE = "\"distance\":3";
    private static final String SLOW = Api.json("{'text': '" + "a".repeat(30_000) + "', 'pattern': '"
            + "b".repeat(30_000) + "', 'algorithm': 'wagner-fischer', 'timeoutMillis': 30}");
    private static final String LONG_ANSWER =
            Api.json("{'text': '" + "a".repeat(4000) + "', 'pattern': 'a', 'maxDistance': 0, 'limit': 4000}");

    private static TestService service;

    @BeforeAll
    static void start() {
        service = TestService.start("server.http2.enabled=true", "nearmatch.limits.memory=200MB", Faults.SETTING);
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @AfterEach
    void everythingIsGivenBack() {
        awaitUsed(0, 0);
        // A request that Tomcat still counts as suspended would hold up the shutdown for over a minute.
        await().pollInterval(Duration.ofMillis(5))
                .until(() -> service.webApplication().getInProgressAsyncCount() == 0);
    }

    private static void awaitUsed(long least, long most) {
        MemoryBudget budget = service.bean(MemoryBudget.class);
        await().pollInterval(Duration.ofMillis(5)).until(() -> budget.used() >= least && budget.used() <= most);
    }

    private static HttpClient connected() {
        HttpClient client = HttpClient.newHttpClient();
        client.sendAsync(service.request("/v1/corpora").build(), HttpResponse.BodyHandlers.discarding())
                .join();
        return client;
    }

    private static CompletableFuture<HttpResponse<String>> post(HttpClient client, BodyPublisher body) {
        return client.sendAsync(
                service.request("/v1/distance")
                        .header("Content-Type", "application/json")
                        .POST(body)
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private static void assertAnswered(CompletableFuture<HttpResponse<String>> reply) {
        assertThat(reply.join().version()).isEqualTo(HttpClient.Version.HTTP_2);
        assertThat(reply.join().body()).contains(THREE);
    }

    /** A first piece of a few bytes moves the places at which the window cuts the client's frames. */
    @ParameterizedTest
    @CsvSource({"2,1000000,0", "2,1000000,9", "8,1048577,0", "8,300000,9", "40,70000,0"})
    void javasClientKeepsItsConnectionUnderParallelUploads(int uploads, int length, int firstPiece) {
        BodyPublisher body = BodyPublishers.concat(
                BodyPublishers.ofString(" ".repeat(firstPiece)),
                BodyPublishers.ofString(SMALL + " ".repeat(length - SMALL.length())));
        for (int round = 0; round < 2; round++) {
            HttpClient client = connected();
            Stream.generate(() -> post(client, body)).limit(uploads).toList().forEach(Http2StreamsTest::assertAnswered);
        }
    }

    @Test
    void tomcatStillHangsUpOnAFloodOfTinyFrames() throws IOException {
        try (Http2Wire wire = new Http2Wire(service)) {
            int stream = wire.post("distance", 1000);
            wire.send(stream, " ", false);
            wire.send(stream, " ", false);
            int enhanceYourCalm = 11;
            assertThat(wire.next(Http2Wire.GOAWAY, 0).payload().getInt(4)).isEqualTo(enhanceYourCalm);
        }
    }

    /** This rests on when Tomcat asks for the size of the window. */
    @Test
    void theConnectionsWindowHoldsThoseOfAllItsStreams() throws IOException {
        try (Http2Wire wire = new Http2Wire(service)) {
            Map<Integer, Integer> settings = new HashMap<>();
            for (ByteBuffer sent = wire.settings; sent.hasRemaining(); ) {
                settings.put((int) sent.getShort(), sent.getInt());
            }
            int mostStreams = 3;
            int streamWindow = 4;
            assertThat(settings).containsEntry(mostStreams, 100).containsEntry(streamWindow, 65_536);
            assertThat(wire.connectionWindow).isEqualTo(100 * 65_536);
        }
    }

    @Test
    void aStreamThatWaitsForMemoryHoldsUpNoOther() {
        HttpClient client = connected();
        BodyPublisher large = BodyPublishers.ofString(SMALL + " ".repeat(2_000_000));
        List<CompletableFuture<HttpResponse<String>>> waiting;
        try (Call holder = service.bean(Calls.class).open(false)) {
            holder.work().reserve(100 << 20);
            waiting = List.of(post(client, large), post(client, large));
            awaitUsed((100 << 20) + 400_000, Long.MAX_VALUE);
            assertAnswered(post(client, BodyPublishers.ofString(SMALL + " ".repeat(60_000))));
            assertThat(waiting).noneMatch(CompletableFuture::isDone);
        }
        waiting.forEach(Http2StreamsTest::assertAnswered);
    }

    @Test
    void oneThatWaitsInVainGetsA503AndTheConnectionLivesOn() {
        HttpClient client = connected();
        try (Call holder = service.bean(Calls.class).open(false)) {
            holder.work().reserve(100 << 20);
            Stream.generate(() -> post(client, BodyPublishers.ofString(SMALL + " ".repeat(2_000_000))))
                    .limit(4)
                    .toList()
                    .forEach(reply -> new Api.Reply(reply.join()).assertProblem(503, "overloaded", "memory"));
        }
        assertAnswered(post(client, BodyPublishers.ofString(SMALL)));
    }

    @ParameterizedTest
    @CsvSource({"/v1/nothing,1000000,404", "/v1/corpora,1000000,405", "/v1/distance,34000000,413"})
    void javasClientSeesARefusalThatComesBeforeItHasSentItsBody(String path, int length, int status) {
        HttpRequest request = service.request(path)
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofByteArray(new byte[length]))
                .build();
        assertThat(connected()
                        .sendAsync(request, HttpResponse.BodyHandlers.ofString())
                        .join()
                        .body())
                .contains("\"status\":" + status);
    }

    @Test
    void aCallerThatStopsSendingAtARefusalHasItAtOnceAndIsThenReset() throws IOException {
        try (Http2Wire wire = new Http2Wire(service)) {
            int stream = wire.post("nothing", 1_000_000);
            assertThat(wire.next(Http2Wire.DATA, stream).text()).contains("not-found");
            int noError = 0;
            assertThat(wire.next(Http2Wire.RST_STREAM, stream).payload().getInt())
                    .isEqualTo(noError);
        }
    }

    @Test
    void streamsThatHoldThreadsHoldUpNoOther() throws IOException {
        try (Http2Wire wire = new Http2Wire(service)) {
            // This caller reads no more than its first window, so these answers cannot be written.
            for (int i = 0; i < 24; i++) {
                wire.next(Http2Wire.HEADERS, wire.post("search", LONG_ANSWER));
            }
            assertThat(service.bean(MemoryBudget.class).used()).isGreaterThan(24 * 10_000);
        }
    }

    private static double serverErrors() {
        return service.series("nearmatch_failures_total")
                + service.series("http_server_requests_seconds_count", "outcome=\"SERVER_ERROR\"", "status=\"500\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"at once", "head", "body", "job", "job after a wait", "answer", "answer after a wait", "refusal"
            })
    void aCallerThatGivesUpIsNoFailure(String moment, CapturedOutput log) throws IOException {
        double before = serverErrors();
        int logged = log.length();
        for (boolean hangsUp : List.of(false, true)) {
            try (Http2Wire wire = new Http2Wire(service)) {
                int stream = reach(moment, wire);
                if (!hangsUp) {
                    wire.reset(stream);
                    awaitUsed(0, 0);
                    wire.grant(100_000);
                    assertThat(wire.next(Http2Wire.DATA, wire.post("distance", SMALL))
                                    .text())
                            .contains(THREE);
                }
            }
            awaitUsed(0, 0);
            assertThat(serverErrors()).isEqualTo(before);
            assertThat(log.toString().substring(logged)).isEmpty();
        }
    }

    private static int reach(String moment, Http2Wire wire) throws IOException {
        if (moment.equals("at once")) {
            return wire.post("distance", SMALL);
        }
        boolean answer = moment.startsWith("answer");
        String body = answer ? LONG_ANSWER : SLOW;
        int stream = wire.post(answer ? "search" : moment.equals("refusal") ? "nothing" : "distance", body.length());
        if (moment.endsWith("after a wait")) {
            awaitUsed(1, Long.MAX_VALUE);
        }
        if (moment.equals("body")) {
            wire.send(stream, body.substring(0, 20_000), false);
        } else if (answer || moment.startsWith("job")) {
            wire.send(stream, body, true);
        }
        if (answer || moment.equals("refusal")) {
            wire.next(Http2Wire.DATA, stream);
        } else if (moment.startsWith("job")) {
            LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
        } else {
            awaitUsed(1, Long.MAX_VALUE);
        }
        return stream;
    }

    @Test
    void norIsOneThatGivesUpOverHttp1(CapturedOutput log) throws IOException {
        double before = serverErrors();
        int logged = log.length();
        for (String sent : List.of(SLOW.substring(0, 20_000), SLOW)) {
            try (Wire wire = new Wire(service)) {
                wire.send(Wire.head("/v1/distance", "Content-Length: " + SLOW.length()));
                awaitUsed(1, Long.MAX_VALUE);
                wire.send(sent);
            }
            awaitUsed(0, 0);
        }
        assertThat(serverErrors()).isEqualTo(before);
        assertThat(log.toString().substring(logged)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {Faults.IN_A_ROUTE, Faults.IN_A_FILTER})
    void aFailureIsCountedOnceAndLogged(String path, CapturedOutput log) {
        double before = service.series("nearmatch_failures_total");
        int logged = log.length();
        new Api.Reply(connected()
                        .sendAsync(service.request(path).build(), HttpResponse.BodyHandlers.ofString())
                        .join())
                .assertProblem(500, "internal-error");
        assertThat(service.series("nearmatch_failures_total")).isEqualTo(before + 1);
        assertThat(log.toString().substring(logged)).contains("ERROR", "Faults");
    }
}
