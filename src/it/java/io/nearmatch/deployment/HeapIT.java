package io.nearmatch.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.nearmatch.Api;
import io.nearmatch.Wire;
import io.nearmatch.core.RandomCases;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The largest and oddest requests that the limits allow, all at once, in a 512 MB heap. */
class HeapIT {
    private static final int LARGE = 31 << 20;

    private record Request(String route, byte[] body, boolean gzipped) {
        static Request of(String route, String singleQuoted) {
            return new Request(route, Api.json(singleQuoted).getBytes(StandardCharsets.UTF_8), false);
        }

        Request zipped() {
            return new Request(route, Api.gzip(body), true);
        }

        /** The answer is thrown away as it arrives, since it can be huge. */
        int status(Api api) {
            HttpRequest.Builder request = api.request("/v1/" + route)
                    .header("Content-Type", "application/json")
                    .header("Content-Encoding", gzipped ? "gzip" : "identity")
                    .POST(HttpRequest.BodyPublishers.fromPublisher(
                            HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)),
                            body.length));
            return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.discarding())
                    .join()
                    .statusCode();
        }
    }

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private static String list(String item, int count) {
        return "[" + String.join(",", Collections.nCopies(count, item)) + "]";
    }

    /** Alone, each of these is served. */
    private static List<Request> feasible() {
        String bases = new RandomCases(1, "ACGT").string(LARGE);
        Request search =
                Request.of("search", "{'text': '" + bases + "', 'pattern': 'GATTACAGATTACAGATTACA', 'maxDistance': 2}");
        return List.of(
                search,
                search.zipped(),
                Request.of(
                        "search",
                        "{'text': '" + bases
                                + "東', 'pattern': 'gattacagattaca', 'ignore': ['case'], 'maxDistance': 1}"),
                Request.of(
                        "search",
                        "{'text': '" + "a".repeat(LARGE)
                                + "', 'pattern': 'aaaab', 'maxDistance': 1, 'report': 'all', 'limit': 100000}"),
                Request.of(
                        "search", "{'text': '" + ">a\\n".repeat(LARGE / 4) + "', 'pattern': 'A', 'alphabet': 'dna'}"),
                Request.of(
                        "mentions",
                        "{'text': '" + "a ".repeat(100_000) + "', 'candidates': " + list("'a'", 1_000_000) + "}"),
                Request.of(
                        "lookup",
                        "{'pattern': 'a', 'candidates': " + list("'abcdefghijklmnopqrstuvwx'", 1_000_000) + "}"),
                Request.of(
                        "distance/batch",
                        "{'pairs': "
                                + list(
                                        "{'text': '" + "ab".repeat(60) + "', 'pattern': '" + "ba".repeat(60) + "'}",
                                        100_000)
                                + "}"),
                Request.of(
                        "near-duplicates",
                        "{'text': '" + bases + "', 'pattern': '" + bases.substring(5000, 5300)
                                + "', 'similarity': 0.95}"),
                Request.of(
                        "semi-local",
                        "{'text': '" + bases.substring(0, 4 << 20)
                                + "', 'pattern': 'ACGT', 'window': 5, 'queries': [{}]}"));
    }

    private static List<Request> excessive() {
        String half = "ab".repeat(LARGE / 4);
        return Stream.of(
                        Request.of(
                                "distance",
                                "{'text': '" + half + "', 'pattern': 'x" + half
                                        + "東', 'metric': 'typo', 'alignment': true}"),
                        Request.of(
                                "distance",
                                "{'text': '" + "\uFDFA".repeat(LARGE / 3)
                                        + "', 'pattern': '', 'ignore': ['typography']}"),
                        Request.of("distance", "{'text': '" + half + "', 'pattern': '', 'alignment': true}"),
                        Request.of("distance", "{'unknown': " + list("[]", LARGE / 3) + "}"),
                        Request.of(
                                "search",
                                "{'text': '" + half + "', 'pattern': '" + half + "', 'algorithm': 'kangaroo-indexed'}"),
                        Request.of(
                                "search/batch",
                                "{'text': '" + "a".repeat(5000) + "', 'patterns': " + list("'a'", 100_000) + "}"),
                        Request.of(
                                "lookup/batch",
                                "{'candidates': " + list("''", 100_000) + ", 'limit': 100000, 'patterns': "
                                        + list("'a'", 1000) + "}"),
                        Request.of(
                                "mentions",
                                "{'text': '" + "a ".repeat(100_000) + "', 'candidates': " + list("'a'", 1_000_000)
                                        + ", 'boundary': 'any'}"),
                        Request.of(
                                "search",
                                "{'text': '" + half + "', 'pattern': '" + "a*".repeat(5000)
                                        + "', 'gap': {'marker': '*'}}"),
                        Request.of(
                                "search",
                                "{'text': '" + half + "', 'pattern': 'a', 'context': {'after': '" + half + "'}}"),
                        Request.of(
                                "near-duplicates",
                                "{'text': '" + "a ".repeat(LARGE / 2)
                                        + "', 'pattern': 'a a', 'unit': 'word', 'algorithm': 'smawk'}"),
                        Request.of(
                                "semi-local",
                                "{'text': '" + half
                                        + "', 'pattern': 'a', 'scoring': {'match': 16, 'mismatch': 1, 'gap': 0}}"))
                .map(Request::zipped)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {60_000, 150_000})
    void aThousandStalledUploadsLeaveRoomForOthers(int sent) throws IOException {
        String half = Wire.head("/v1/search", "Content-Length: " + 2 * sent) + " ".repeat(sent);
        List<Wire> stalled = new ArrayList<>();
        try (Jar service = new Jar("server.tomcat.connection-timeout=2m", "nearmatch.limits.transfer-time=2m")) {
            for (int i = 0; i < 1000; i++) {
                stalled.add(new Wire(service).send(half));
            }
            assertThat(service.post("distance", "{'text': 'a', 'pattern': 'b'}").status())
                    .isEqualTo(200);
            Request large = Request.of("search", "{'text': '" + "a".repeat(8_000_000) + "', 'pattern': 'b'}");
            await().atMost(Duration.ofSeconds(30)).until(() -> large.status(service) == 200);
            stalled.forEach(Wire::close);
            await().until(() -> service.series("nearmatch_memory_used_bytes") == 0);
            assertThat(service.child.output()).doesNotContain("OutOfMemoryError", "ERROR");
        } finally {
            stalled.forEach(Wire::close);
        }
    }

    @Test
    void noMixOfRequestsExhaustsTheHeap() throws IOException {
        ExecutorService callers = Executors.newFixedThreadPool(12);
        try (Jar service = new Jar()) {
            List<Request> requests = new ArrayList<>(feasible());
            assertThat(requests).map(request -> request.status(service)).containsOnly(200);
            List<Request> excessive = excessive();
            assertThat(excessive).map(request -> request.status(service)).isSubsetOf(400, 422);
            requests.addAll(excessive);
            Random random = new Random(1);
            List<CompletableFuture<Integer>> statuses = Stream.generate(
                            () -> requests.get(random.nextInt(requests.size())))
                    .limit(100)
                    .map(request -> CompletableFuture.supplyAsync(() -> request.status(service), callers))
                    .toList();
            for (CompletableFuture<Integer> status : statuses) {
                assertThat(service.post("distance", "{'text': 'a', 'pattern': 'b'}")
                                .status())
                        .isEqualTo(200);
                assertThat(status.join()).isIn(200, 400, 422, 503, 504);
            }
            assertThat(service.child.output()).doesNotContain("OutOfMemoryError", "ERROR");
            await().until(() -> service.series("nearmatch_memory_used_bytes") == 0);
        } finally {
            callers.shutdown();
        }
    }
}
