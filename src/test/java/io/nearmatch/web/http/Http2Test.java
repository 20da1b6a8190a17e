package io.nearmatch.web.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.nearmatch.Api;
import io.nearmatch.TestService;
import io.nearmatch.runtime.MemoryBudget;
import java.io.ByteArrayInputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class Http2Test {
    private static final String SMALL = Api.json("{'text': 'a', 'pattern': 'b'}");
    private static final String LARGE = SMALL + " ".repeat(2_000_000);

    private static TestService service;

    private final HttpClient client = HttpClient.newHttpClient();

    @BeforeAll
    static void start() {
        service = TestService.start("server.http2.enabled=true");
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    private HttpResponse<String> send(HttpRequest.Builder request) {
        return client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }

    private HttpResponse<String> post(String route, BodyPublisher body) {
        return send(service.request("/v1/" + route)
                .header("Content-Type", "application/json")
                .POST(body));
    }

    private static void assertReply(HttpResponse<String> reply, HttpClient.Version version, int status) {
        assertThat(reply.version()).isEqualTo(version);
        assertThat(reply.statusCode()).as(reply.body()).isEqualTo(status);
    }

    @Test
    void bodiesOfEverySizeAreServed() {
        assertReply(post("distance", BodyPublishers.ofString(LARGE)), HttpClient.Version.HTTP_1_1, 200);
        assertReply(send(service.request("/v1/corpora")), HttpClient.Version.HTTP_2, 200);
        for (String body : new String[] {SMALL, LARGE}) {
            BodyPublisher ofUnknownLength =
                    BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body.getBytes(StandardCharsets.UTF_8)));
            assertReply(post("distance", BodyPublishers.ofString(body)), HttpClient.Version.HTTP_2, 200);
            assertReply(post("distance", ofUnknownLength), HttpClient.Version.HTTP_2, 200);
        }
        assertReply(post("nothing", BodyPublishers.ofString(SMALL)), HttpClient.Version.HTTP_2, 404);
        await().until(() -> service.bean(MemoryBudget.class).used() == 0);
    }

    @Test
    void theDrainClosesHttp1ConnectionsAndBreaksNoHttp2Call() {
        assertReply(send(service.request("/v1/corpora")), HttpClient.Version.HTTP_2, 200);
        Drain drain = service.bean(Drain.class);
        drain.stop();
        try {
            HttpResponse<String> reply = post("distance", BodyPublishers.ofString(SMALL));
            assertReply(reply, HttpClient.Version.HTTP_2, 200);
            assertThat(reply.headers().firstValue("Connection")).isEmpty();
            assertThat(service.post("distance", SMALL).header("Connection")).isEqualTo("close");
        } finally {
            drain.start();
        }
    }
}
