package io.nearmatch.bench;

import io.nearmatch.NearmatchApplication;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The service in a process of its own on loopback, with one worker and a 512 MB heap. */
final class Service implements AutoCloseable {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Path DATA = Programs.OUTPUT.resolve("data");

    private final Process process;
    private final String base;

    Service(Jvm jvm) throws IOException, InterruptedException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        base = "http://127.0.0.1:" + port;
        List<String> command = new ArrayList<>(List.of(jvm.java(), "-Xms512m", "-Xmx512m"));
        command.addAll(jvm.flags());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), NearmatchApplication.class.getName()));
        command.addAll(List.of(
                "--server.port=" + port,
                "--nearmatch.workers=1",
                "--nearmatch.drain-time=0",
                "--nearmatch.data-dir=" + DATA));
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(Programs.OUTPUT.resolve("service.log").toFile())
                .start();
        while (!isReady()) {
            if (process.waitFor(200, TimeUnit.MILLISECONDS)) {
                throw new IOException("The service did not start; see service.log in " + Programs.OUTPUT);
            }
        }
    }

    static void writeDataFolder() throws IOException {
        Files.createDirectories(DATA.resolve("texts"));
        Files.createDirectories(DATA.resolve("dictionaries"));
        Files.writeString(corpusFile("genome"), Inputs.text("genome"));
        Files.writeString(corpusFile("bible"), Inputs.text("bible"));
        Files.write(DATA.resolve("dictionaries/words.txt"), Inputs.words());
    }

    static Path corpusFile(String name) {
        return DATA.resolve("texts/" + name + ".txt");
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

    JsonNode post(String path, Object body) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(base + path))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(JsonMapper.shared().writeValueAsBytes(body)))
                .build();
        HttpResponse<String> response = HTTP.send(request, HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != 200) {
            throw new IOException(path + " answered " + response.body());
        }
        return JsonMapper.shared().readTree(response.body());
    }

    /** Lets the compiler finish with the HTTP stack, which takes it longer than the warm-up before readiness. */
    void settle() throws IOException, InterruptedException {
        wrk("/v1/search", List.of(Map.of("text", "a short text", "pattern", "shirt", "maxDistance", 1)), 2, 20);
    }

    /** The mean time of a whole request on one connection, going round the bodies, after warming up for as long. */
    double nanos(String path, List<?> bodies) throws IOException, InterruptedException {
        wrk(path, bodies, 1, 2);
        return wrk(path, bodies, 1, 2).latencyNanos();
    }

    record Load(double latencyNanos, double nanosPerRequest) {}

    Load wrk(String path, List<?> bodies, int connections, int seconds) throws IOException, InterruptedException {
        Path file = Files.write(
                Programs.OUTPUT.resolve("bodies.jsonl"),
                bodies.stream().map(JsonMapper.shared()::writeValueAsString).toList());
        Path script = Path.of(System.getProperty("bench.root", "."), "src/bench/bodies.lua");
        List<String> printed = Programs.run(
                "wrk",
                "-t1",
                "-c" + connections,
                "-d" + seconds,
                "--timeout",
                60,
                "-s",
                script,
                base + path,
                "--",
                file);
        double[] totals = Pattern.compile(" ")
                .splitAsStream(printed.get(printed.size() - 1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        if (totals[0] == 0 || totals[1] > 0) {
            throw new IOException("wrk saw errors, or no reply: " + printed);
        }
        double each = totals[2] * 1000 / totals[0];
        return new Load(totals[3] * 1000, each);
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
