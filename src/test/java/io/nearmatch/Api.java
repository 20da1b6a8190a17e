package io.nearmatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A plain HTTP client for a service on loopback. */
public class Api {
    public static final JsonMapper JSON = JsonMapper.shared();

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public final int port;

    public record Reply(HttpResponse<String> response) {
        public int status() {
            return response.statusCode();
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse(null);
        }

        public String text() {
            return response.body();
        }

        /** The body of a 200. */
        public JsonNode json() {
            assertThat(status()).as(text()).isEqualTo(200);
            return JSON.readTree(text());
        }

        public void assertProblem(int status, String code, String... inDetail) {
            assertThat(status()).as(text()).isEqualTo(status);
            assertThat(header("Content-Type")).startsWith("application/problem+json");
            JsonNode problem = JSON.readTree(text());
            assertThat(problem.get("code").asString()).isEqualTo(code);
            assertThat(problem.get("status").asInt()).isEqualTo(status);
            assertThat(problem.get("detail").asString()).isNotBlank();
            Stream.of(inDetail)
                    .forEach(
                            part -> assertThat(problem.get("detail").asString()).contains(part));
        }
    }

    public Api(int port) {
        this.port = port;
    }

    /** JSON written with single quotes, which are easier to read in Java. */
    public static String json(String singleQuoted) {
        return singleQuoted.replace('\'', '"');
    }

    public static JsonNode tree(String singleQuoted) {
        return JSON.readTree(json(singleQuoted));
    }

    public static byte[] gzip(byte[] plain) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(plain);
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
        return bytes.toByteArray();
    }

    public String url(String path) {
        return "http://127.0.0.1:" + port + path;
    }

    public HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url(path))).timeout(Duration.ofSeconds(70));
    }

    public Reply get(String path) {
        return send(request(path));
    }

    /** A string is single-quoted JSON, bytes go as they are, and anything else is serialised. */
    public Reply post(String route, Object body, String... headers) {
        byte[] bytes = body instanceof byte[] raw
                ? raw
                : body instanceof String text
                        ? json(text).getBytes(StandardCharsets.UTF_8)
                        : JSON.writeValueAsBytes(body);
        HttpRequest.Builder request = request("/v1/" + route)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(bytes));
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        return send(request);
    }

    public Reply send(HttpRequest.Builder request) {
        try {
            return new Reply(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString()));
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
    }

    /** Each POST route's name, with its Swagger example. */
    public Map<String, JsonNode> examples() {
        Map<String, JsonNode> examples = new LinkedHashMap<>();
        get("/v3/api-docs").json().get("paths").forEachEntry((path, item) -> {
            if (item.has("post")) {
                examples.put(
                        path.substring("/v1/".length()),
                        item.at("/post/requestBody/content/application~1json/example"));
            }
        });
        assertThat(examples).hasSize(15);
        return examples;
    }

    /** The sum of the series whose lines hold all these parts. */
    public double series(String name, String... labels) {
        return get("/actuator/prometheus")
                .text()
                .lines()
                .filter(line -> (line.startsWith(name + "{") || line.startsWith(name + " "))
                        && Stream.of(labels).allMatch(line::contains))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    /** Sends bytes that no client library would, and returns all that comes back until the server closes. */
    public String raw(String request) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout(30_000);
            socket.getOutputStream().write(request.getBytes(StandardCharsets.ISO_8859_1));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
