package io.nearmatch.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.nearmatch.Api;
import io.nearmatch.TestService;
import io.nearmatch.core.simd.VectorSupport;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import tools.jackson.databind.JsonNode;

class ProtocolTest {
    private static final String BODY = Api.json("{'text': 'café €', 'pattern': 'caf\\u00e9 \\u20ac'}");

    private final Api api = TestService.usual();

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true,",
        "UTF-16LE,true,",
        "UTF-16BE,true,",
        "UTF-16LE,false,",
        "UTF-16BE,false,",
        "UTF-32LE,true,",
        "UTF-32BE,false,",
        "UTF-16LE,false,utf-16",
        "UTF-16LE,true,utf-8",
        "windows-1252,false,windows-1252",
        "ISO-8859-15,false,iso-8859-15"
    })
    void bodiesAreReadInTheirOwnEncoding(String charset, boolean marked, String declared) {
        String type = "application/json" + (declared == null ? "" : "; charset=" + declared);
        for (String padding : List.of("", " ".repeat(100_000))) {
            byte[] body = ((marked ? "\uFEFF" : "") + BODY + padding).getBytes(Charset.forName(charset));
            assertThat(api.post("distance", body, "Content-Type", type)
                            .json()
                            .get("distance")
                            .asInt())
                    .isZero();
        }
    }

    @Test
    void undecodableBytesAreNeverReplaced() {
        api.post("distance", BODY.getBytes(Charset.forName("windows-1252")))
                .assertProblem(400, "invalid-request", "byte 13", "UTF-8");
        byte[] overlong = Api.json("{'text': '\u00c0\u00af', 'pattern': '/'}").getBytes(StandardCharsets.ISO_8859_1);
        api.post("distance", overlong).assertProblem(400, "invalid-request", "byte 10");
    }

    @Test
    void gzippedBodiesAreInflated() {
        byte[] gzipped = Api.gzip(BODY.getBytes(StandardCharsets.UTF_8));
        assertThat(api.post("distance", gzipped, "Content-Encoding", "gzip")
                        .json()
                        .get("matched")
                        .asBoolean())
                .isTrue();
        api.post("distance", Arrays.copyOf(gzipped, 30), "Content-Encoding", "gzip")
                .assertProblem(400, "invalid-request", "gzip");
        Api.Reply unknown = api.post("distance", gzipped, "Content-Encoding", "br");
        unknown.assertProblem(415, "unsupported-media-type", "gzip");
        assertThat(unknown.header("Accept-Encoding")).isEqualTo("gzip");
        assertThat(api.post("distance", BODY, "Content-Type", "text/plain").header("Accept-Encoding"))
                .as("it would blame the encoding")
                .isNull();
    }

    @Test
    void aGzippedBodyMayHaveSeveralMembers() {
        byte[] first = Api.gzip((BODY.substring(0, 9) + " ".repeat(200_000)).getBytes(StandardCharsets.UTF_8));
        byte[] last = Api.gzip(BODY.substring(9).getBytes(StandardCharsets.UTF_8));
        byte[] both = ByteBuffer.allocate(first.length + last.length)
                .put(first)
                .put(last)
                .array();
        assertThat(api.post("distance", both, "Content-Encoding", "gzip")
                        .json()
                        .get("distance")
                        .asInt())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "text/plain",
                "application/x-www-form-urlencoded",
                "multipart/form-data",
                "nonsense",
                "application/json; charset=klingon",
                "*/*"
            })
    void aBodyMustBeDeclaredAsJson(String type) {
        api.post("distance", BODY, "Content-Type", type)
                .assertProblem(415, "unsupported-media-type", "Content-Type: application/json");
    }

    @Test
    void errorsOutsideTheRoutesAreProblemsToo() throws IOException {
        api.get("/v1/nothing").assertProblem(404, "not-found");
        api.get("/v1/distance").assertProblem(405, "method-not-allowed");
        api.post("distance", BODY, "Accept", "image/png").assertProblem(406, "not-acceptable");
        assertThat(api.raw("GET /a|b HTTP/1.1\r\nHost: x\r\n\r\n"))
                .startsWith("HTTP/1.1 400")
                .contains("application/problem+json", "invalid-request");
        assertThat(
                        api.raw(
                                "POST /v1/distance HTTP/1.1\r\nHost: x\r\nContent-Type: application/json\r\nTransfer-Encoding: chunked\r\n\r\nzz\r\n"))
                .startsWith("HTTP/1.1 400")
                .contains("application/problem+json", "invalid-request");
    }

    @Test
    void theRootLeadsToSwaggerUiAndActuatorShowsThreeEndpoints() {
        assertThat(api.get("/").header("Location")).endsWith("/swagger-ui/index.html");
        assertThat(api.get("/swagger-ui/index.html").status()).isEqualTo(200);
        assertThat(api.get("/actuator").json().get("_links").propertyNames())
                .containsOnly("self", "health", "health-path", "info", "prometheus");
        assertThat(api.get("/actuator/info").json().at("/kernels/path").asString())
                .isEqualTo(VectorSupport.enabled() ? "vector" : "scalar");
    }

    @Test
    void theSeriesCountWhatTheAnswersSay() {
        String[] labels = {"task=\"distance\"", "algorithm=\"diagonal-skipping-checked\"", "metric=\"indel\""};
        double cells = api.series("nearmatch_cells_total", labels);
        double skipped = api.series("nearmatch_cells_skipped_total", labels);
        JsonNode stats = api.post(
                        "distance",
                        "{'text': 'abcdefgh', 'pattern': 'xyz', 'metric': 'indel', 'maxDistance': 1, 'algorithm': 'diagonal-skipping-checked'}")
                .json()
                .get("stats");
        assertThat(api.series("nearmatch_cells_total", labels) - cells).isEqualTo(24);
        assertThat(api.series("nearmatch_cells_skipped_total", labels) - skipped)
                .isEqualTo(stats.get("skippedCells").asDouble())
                .isPositive();
        assertThat(api.series("nearmatch_skipped_ratio_bucket", labels)).isPositive();
        assertThat(api.series("nearmatch_match_seconds_bucket", labels[1], "outcome=\"success\"", "le=\"+Inf\""))
                .isPositive();
        assertThat(api.get("/actuator/prometheus").text())
                .contains(
                        "le=\"5.0E-6\"",
                        "nearmatch_queue_wait_seconds_count",
                        "nearmatch_pool_size",
                        "nearmatch_queue_depth",
                        "nearmatch_rejected_total{reason=\"queue-full\"}");
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void callersTextReachesNoLogLineAndNoLabel(CapturedOutput log) throws IOException {
        for (String field : List.of("metric", "algorithm", "corpus", "report", "SECRET")) {
            assertThat(api.post("search", Map.of("pattern", "SECRET", field, "SECRET"))
                            .status())
                    .isEqualTo(400);
        }
        api.post("search", "{SECRET", "Content-Type", "SECRET/SECRET");
        api.post("search", "{'text': 'SECRET', 'pattern': 'SECRET'}", "Accept", "SECRET");
        api.get("/v1/SECRET");
        api.get("/swagger-ui/SECRET");
        api.get("/actuator/health/SECRET");
        api.raw("SECRET /v1/search HTTP/1.1\r\nHost: x\r\nConnection: close\r\n\r\n");
        api.raw("GET /SECRET|{ HTTP/1.1\r\nHost: x\r\n\r\n");
        api.raw("GET /v1/corpora?SECRET=%zz HTTP/1.1\r\nHost: x\r\nCookie: SECRET=\"a b\r\nConnection: close\r\n\r\n");
        api.raw("GET /v1/%zzSECRET HTTP/1.1\r\nHost: x\r\nConnection: close\r\n\r\n");
        assertThat(log.getAll() + api.get("/actuator/prometheus").text()).doesNotContainIgnoringCase("secret");
    }
}
