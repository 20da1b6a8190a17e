package io.nearmatch.bench;

import io.nearmatch.NearmatchApplication;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The service in a process of its own on loopback, with a 512 MB heap. */
final class Service implements AutoCloseable {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final int LONGEST_ANSWER_MILLIS = 70_000;

    private final Process process;
    private final int port;
    private final String base;

    /** With one worker and the benchmark's corpora. */
    Service(Jvm jvm) throws IOException, InterruptedException {
        this(jvm, DataFolder.TEXTS.prepare());
    }

    Service(Jvm jvm, List<String> settings) throws IOException, InterruptedException {
        this(
                jvm,
                List.of("-cp", System.getProperty("java.class.path"), NearmatchApplication.class.getName()),
                settings,
                "service.log");
    }

    private Service(Jvm jvm, List<String> program, List<String> settings, String log)
            throws IOException, InterruptedException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        base = "http://127.0.0.1:" + port;
        List<String> command = new ArrayList<>(List.of(jvm.java(), "-Xms512m", "-Xmx512m"));
        command.addAll(jvm.flags());
        command.addAll(program);
        command.addAll(List.of("--server.port=" + port, "--nearmatch.drain-time=0"));
        command.addAll(settings);
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(Programs.OUTPUT.resolve(log).toFile())
                .start();
        while (!isReady()) {
            if (process.waitFor(200, TimeUnit.MILLISECONDS)) {
                throw new IOException("The service did not start; see " + log + " in " + Programs.OUTPUT);
            }
        }
    }

    static Service release(Jvm jvm, Path jar, List<String> settings) throws IOException, InterruptedException {
        return new Service(jvm, List.of("-jar", jar.toString()), settings, "release.log");
    }

    private boolean isReady() throws InterruptedException {
        try {
            return get("/actuator/health/readiness").contains("UP");
        } catch (IOException notListening) {
            return false;
        }
    }

    String get(String path) throws IOException, InterruptedException {
        return HTTP.send(HttpRequest.newBuilder(URI.create(base + path)).build(), HttpResponse.BodyHandlers.ofString())
                .body();
    }

    /** On a new connection, as Kubernetes probes. */
    long livenessNanos() throws IOException {
        long start = System.nanoTime();
        String reply;
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream()
                    .write("GET /actuator/health/liveness HTTP/1.0\r\n\r\n".getBytes(StandardCharsets.US_ASCII));
            reply = new String(socket.getInputStream().readAllBytes(), StandardCharsets.US_ASCII);
        }
        long nanos = System.nanoTime() - start;
        if (!reply.endsWith("{\"status\":\"UP\"}")) {
            throw new IOException("Liveness answered " + reply);
        }
        return nanos;
    }

    String url(String path) {
        return base + path;
    }

    HttpResponse<String> send(String path, byte[] body) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(base + path))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        return HTTP.send(request, HttpResponse.BodyHandlers.ofString());
    }

    JsonNode post(String path, Object body) throws IOException, InterruptedException {
        HttpResponse<String> response = send(path, JsonMapper.shared().writeValueAsBytes(body));
        if (response.statusCode() != 200) {
            throw new IOException(path + " answered " + response.body());
        }
        return JsonMapper.shared().readTree(response.body());
    }

    /** Until the answer's last byte. This client blocks, where HttpClient would add hops between threads. */
    double requestNanos(String path, byte[] body) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(base + path).toURL().openConnection();
        connection.setRequestProperty("Content-Type", "application/json");
        connection.setRequestProperty("Accept", "*/*");
        connection.setReadTimeout(LONGEST_ANSWER_MILLIS);
        connection.setDoOutput(true);
        // This only fills a buffer, which is sent once the answer is asked for.
        connection.getOutputStream().write(body);
        long start = System.nanoTime();
        try (InputStream answer = connection.getInputStream()) {
            answer.transferTo(OutputStream.nullOutputStream());
        }
        return (double) (System.nanoTime() - start);
    }

    /** How long the JIT compilers have worked so far. */
    double compilerSeconds() throws IOException, InterruptedException {
        String series = get("/actuator/prometheus")
                .lines()
                .filter(line -> line.startsWith("jvm_compilation_time_ms_total"))
                .findFirst()
                .orElseThrow();
        return Double.parseDouble(series.substring(series.lastIndexOf(' ') + 1)) / 1000;
    }

    /** Lets the compiler finish with the HTTP stack, which takes it longer than the warm-up before readiness. */
    void settle() throws IOException, InterruptedException {
        settle(20);
    }

    void settle(int seconds) throws IOException, InterruptedException {
        wrk("/v1/search", List.of(Map.of("text", "a short text", "pattern", "shirt", "maxDistance", 1)), 2, seconds);
    }

    /** The mean time of a whole request on one connection, going round the bodies, after warming up for as long. */
    double nanos(String path, List<?> bodies) throws IOException, InterruptedException {
        wrk(path, bodies, 1, 2);
        return wrk(path, bodies, 1, 2).latencyNanos();
    }

    record Pace(double latencyNanos, double nanosPerRequest) {}

    Pace wrk(String path, List<?> bodies, int connections, int seconds) throws IOException, InterruptedException {
        Path file = Files.write(
                Programs.OUTPUT.resolve("bodies.jsonl"),
                bodies.stream().map(JsonMapper.shared()::writeValueAsString).toList());

        double[] totals = Programs.wrk("bodies.lua", url(path), connections, seconds, file);
        if (totals[0] == 0 || totals[1] > 0) {
            throw new IOException("wrk saw errors, or no reply: " + Arrays.toString(totals));
        }
        double each = totals[2] * 1000 / totals[0];
        return new Pace(totals[3] * 1000, each);
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
