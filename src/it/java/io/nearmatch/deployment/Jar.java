package io.nearmatch.deployment;

import io.nearmatch.Api;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** The packaged service in a 512 MB heap, with the sample data. */
final class Jar extends Api implements AutoCloseable {
    final Child child;

    Jar(String... settings) throws IOException {
        this(Child.freePort(), settings);
    }

    Jar(int port, String... settings) throws IOException {
        super(port);
        child = launch(Map.of("SERVER_PORT", "" + port), settings);
        try {
            Child.awaitOk(this, "/actuator/health/readiness");
        } catch (RuntimeException neverReady) {
            child.close();
            throw neverReady;
        }
    }

    static Child launch(Map<String, String> environment, String... settings) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Stream<String> command = Stream.of(
                java,
                "-Xmx512m",
                "--add-modules=jdk.incubator.vector",
                "-jar",
                "target/nearmatch.jar",
                "--nearmatch.warm-up-time=1s");
        return new Child(
                environment,
                Stream.concat(command, Stream.of(settings).map(setting -> "--" + setting))
                        .toList());
    }

    @Override
    public void close() {
        child.close();
    }
}
