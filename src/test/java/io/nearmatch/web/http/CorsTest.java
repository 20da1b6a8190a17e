package io.nearmatch.web.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.nearmatch.Api;
import io.nearmatch.Faults;
import io.nearmatch.TestService;
import io.nearmatch.runtime.FullPool;
import io.nearmatch.runtime.WorkerPool;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class CorsTest {
    private static final String PAGE = "https://app.example.com";
    private static final String ALLOW_ORIGIN = "Access-Control-Allow-Origin";
    private static final String SMALL = "{'text': 'a', 'pattern': 'b'}";
    private static final String[] FROM_PAGE = {"Origin", PAGE, "Authorization", "Bearer key"};

    private static TestService service;

    @BeforeAll
    static void start() {
        service = TestService.start(
                "nearmatch.api-keys=key", "nearmatch.cors-origins=" + PAGE + ",https://*.example.org", Faults.SETTING);
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    private static Api.Reply preflight(Api api, String origin) {
        return api.send(api.request("/v1/distance")
                .method("OPTIONS", HttpRequest.BodyPublishers.noBody())
                .header("Origin", origin)
                .header("Access-Control-Request-Method", "POST")
                .header("Access-Control-Request-Headers", "authorization,content-type"));
    }

    @Test
    void aPreflightNeedsNoKey() {
        for (String origin : List.of(PAGE, "https://any.example.org")) {
            Api.Reply reply = preflight(service, origin);
            assertThat(reply.status()).isEqualTo(204);
            assertThat(reply.header(ALLOW_ORIGIN)).isEqualTo(origin);
            assertThat(reply.header("Access-Control-Allow-Methods")).contains("POST");
            assertThat(reply.header("Access-Control-Allow-Headers")).isEqualTo("authorization,content-type");
        }
    }

    @Test
    void aPageCanReadAnswersAndErrors() {
        List<Api.Reply> replies = new ArrayList<>(List.of(
                service.post("distance", SMALL, FROM_PAGE),
                service.post("distance", "{", FROM_PAGE),
                service.post("distance", SMALL, "Origin", PAGE),
                service.post("nothing", SMALL, FROM_PAGE),
                service.send(service.request(Faults.IN_A_ROUTE).headers(FROM_PAGE)),
                service.send(service.request(Faults.IN_A_FILTER).headers(FROM_PAGE))));
        try (FullPool full = new FullPool(service.bean(WorkerPool.class))) {
            replies.add(service.post("distance", SMALL, FROM_PAGE));
        }
        assertThat(replies).map(Api.Reply::status).containsExactly(200, 400, 401, 404, 500, 500, 503);
        assertThat(replies).allSatisfy(reply -> {
            assertThat(reply.response().headers().allValues(ALLOW_ORIGIN)).containsExactly(PAGE);
            assertThat(reply.header("Access-Control-Expose-Headers")).contains("Retry-After", "Server-Timing");
            assertThat(reply.header("Vary")).isEqualTo("Origin");
        });
        assertThat(service.series("nearmatch_failures_total")).isEqualTo(2);
    }

    @Test
    void otherOriginsAreNotLetInAndByDefaultNoneIs() {
        preflight(service, PAGE + ".evil.test").assertProblem(403, "forbidden-origin");
        assertThat(service.post("distance", SMALL, "Origin", "https://example.com")
                        .header(ALLOW_ORIGIN))
                .isNull();
        preflight(TestService.usual(), PAGE).assertProblem(403, "forbidden-origin", "nearmatch.cors-origins");
        assertThat(TestService.usual().post("distance", SMALL, FROM_PAGE).header(ALLOW_ORIGIN))
                .isNull();
    }

    @Test
    void anOriginWithoutASchemeStopsStartUp() {
        assertThatThrownBy(() -> TestService.start("nearmatch.cors-origins=app.example.com"))
                .rootCause()
                .hasMessageContaining("nearmatch.cors-origins");
    }
}
