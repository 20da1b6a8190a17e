package io.nearmatch.deployment;

import io.nearmatch.Api;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A haproxy that shows a service under /outer, and hides the prefix that the two settings here give it. */
final class PrefixProxy extends Api implements AutoCloseable {
    static final String CONTEXT_PATH = "server.servlet.context-path=/inner";
    static final String SERVLET_PATH = "spring.mvc.servlet.path=/api";

    final Child child;

    PrefixProxy(int port, Jar service, Path folder) throws IOException {
        super(port);
        Path config = Files.writeString(folder.resolve("haproxy.cfg"), """
                listen front
                  mode http
                  bind 127.0.0.1:%d
                  http-request deny unless { path_beg /outer/ }
                  http-request replace-path /outer/(.*) /inner/api/\\1
                  server nearmatch 127.0.0.1:%d
                """.formatted(port, service.port));
        child = new Child(Map.of(), List.of("haproxy", "-db", "-f", config.toString()));
        try {
            Child.awaitOk(this, "/outer/actuator/health/readiness");
        } catch (RuntimeException neverReady) {
            child.close();
            throw neverReady;
        }
    }

    @Override
    public void close() {
        child.close();
    }
}
