package io.nearmatch.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.nearmatch.Api;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A program that a test started, with its output in a file under target. */
final class Child implements AutoCloseable {
    final Process process;

    private final Path log;

    Child(Map<String, String> environment, List<String> command) throws IOException {
        log = Files.createTempFile(Files.createDirectories(Path.of("target/it")), "child", ".log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().putAll(environment);
        process = builder.start();
    }

    /** Returns what it printed, if it succeeds. */
    static String run(String... command) throws IOException {
        try (Child child = new Child(Map.of(), List.of(command))) {
            assertThat(child.process.onExit().join().exitValue())
                    .as(child.output())
                    .isZero();
            return child.output();
        }
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    static void awaitOk(Api api, String path) {
        await().atMost(Duration.ofMinutes(2))
                .ignoreException(UncheckedIOException.class)
                .until(() -> api.get(path).status() == 200);
    }

    String output() throws IOException {
        return Files.readString(log);
    }

    /** Sends SIGTERM, and waits. */
    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
