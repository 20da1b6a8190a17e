package io.nearmatch.deployment;

import io.nearmatch.Api;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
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
            Child.awaitOk(this, prefix(settings) + "/actuator/health/readiness");
        } catch (RuntimeException neverReady) {
            child.close();
            throw neverReady;
        }
    }

    /** The context path and the servlet path, which have to be given in that order. */
    private static String prefix(String... settings) {
        return Stream.of(settings)
                .filter(setting -> setting.contains("path=/"))
                .map(setting -> setting.substring(setting.indexOf('/')))
                .collect(Collectors.joining());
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
