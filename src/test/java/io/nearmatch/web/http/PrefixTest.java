package io.nearmatch.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.Api;
import io.nearmatch.TestService;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** The service under a context path, a servlet path, or a proxy's prefix. */
@ExtendWith(OutputCaptureExtension.class)
class PrefixTest {
    private static final List<String> SPELLINGS = List.of(
            "/v1;a/corpora",
            "/v1;a=%zz/corpora",
            "/%761/corpora",
            "/v1/%63orpora;b",
            "//v1/corpora",
            "/./v1/corpora",
            "/x/../v1/corpora",
            "/actuator/../v1/corpora",
            "/actuator/..;/v1/corpora",
            "/v1/corpora/",
            "/v1/corpora/..",
            "/v1/corpora/../../corpora",
            "/v1%2fcorpora",
            "/V1/corpora",
            ";c/v1/corpora");

    @ParameterizedTest
    @CsvSource({"'', /api", "/match, ''", "/v1, /v1"})
    void keysWarmUpAndSwaggerUiFollowThePrefix(String context, String servlet, CapturedOutput log) throws IOException {
        String prefix = context + servlet;
        try (TestService service = TestService.start(
                "server.servlet.context-path=" + context,
                "spring.mvc.servlet.path=" + (servlet.isEmpty() ? "/" : servlet),
                "nearmatch.api-keys=open-sesame",
                "nearmatch.warm-up-time=100ms",
                "logging.level.io.nearmatch=info")) {
            assertThat(log.getAll()).contains("API keys are on", "Warmed up").doesNotContain("open-sesame");
            assertThat(service.get(prefix + "/actuator/info").json().get("apiKeys"))
                    .isEqualTo(Api.tree("{'enabled': true}"));
            assertKeysGuard(service, prefix);
            for (String root : List.of(prefix, prefix + "/")) {
                assertThat(follow(service, root)).isEqualTo(prefix + "/swagger-ui/index.html");
            }
            String description = prefix + "/v3/api-docs";
            String server = service.get(description).json().at("/servers/0/url").asString();
            assertThat(URI.create("/stripped" + description).resolve(server)).hasPath("/stripped" + prefix + "/");
        }
    }

    private static void assertKeysGuard(Api service, String prefix) throws IOException {
        service.get(prefix + "/v1/corpora").assertProblem(401, "unauthorized");
        HttpRequest.Builder post = service.request(prefix + "/v1/distance")
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(Api.json("{'text': 'a', 'pattern': 'b'}")));
        service.send(post).assertProblem(401, "unauthorized");
        assertThat(service.send(post.header("Authorization", "Bearer open-sesame"))
                        .status())
                .isEqualTo(200);
        for (String start :
                List.of(prefix, "/" + prefix, "/x/.." + prefix, prefix.replace("a", "%61"), "http://x" + prefix)) {
            for (String spelling : SPELLINGS) {
                assertThat(service.raw("GET " + start + spelling + " HTTP/1.1\r\nHost: x\r\nConnection: close\r\n\r\n"))
                        .as(start + spelling)
                        .matches("(?s)HTTP/1.1 40[014].*");
            }
        }
    }

    private static String follow(Api service, String path) {
        URI place = URI.create(path);
        for (Api.Reply reply = service.get(path); reply.status() != 200; reply = service.get(place.getPath())) {
            assertThat(reply.status()).isEqualTo(302);
            place = place.resolve(reply.header("Location"));
        }
        return place.toString();
    }

    @Test
    void aProxyMayNameThePrefixThatItStripped() {
        Api api = TestService.usual();
        assertThat(api.send(api.request("/").header("X-Forwarded-Prefix", "/match/"))
                        .header("Location"))
                .isEqualTo("/match/swagger-ui/index.html");
        assertThat(api.send(api.request("/").header("X-Forwarded-Prefix", "//example.com"))
                        .header("Location"))
                .isEqualTo("./swagger-ui/index.html");
    }

    @Test
    void anOpenApiSaysSo(CapturedOutput log) {
        try (TestService service = TestService.start()) {
            assertThat(log.getAll()).contains("API keys are off");
            assertThat(service.get("/actuator/info").json().get("apiKeys")).isEqualTo(Api.tree("{'enabled': false}"));
        }
    }
}
