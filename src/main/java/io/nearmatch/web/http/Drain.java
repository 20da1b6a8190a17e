package io.nearmatch.web.http;

import io.nearmatch.runtime.Settings;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import org.springframework.context.SmartLifecycle;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/**
 * The first step of stopping. Readiness is already down; requests are still served, but each HTTP/1 reply closes
 * its connection, so that balancers and callers have moved on by the time the port closes. HTTP/2 forbids that header
 * (RFC 9113, 8.2.2); its connections get Tomcat's GOAWAY when the drain ends.
 */
@Component
class Drain implements SmartLifecycle {
    private final Duration time;
    private volatile boolean running;
    private volatile boolean draining;

    Drain(Settings settings) {
        this.time = settings.drainTime();
    }

    void closeAfter(HttpServletRequest request, HttpServletResponse response) {
        if (draining && request.getProtocol().startsWith("HTTP/1.")) {
            response.setHeader(HttpHeaders.CONNECTION, "close");
        }
    }

    @Override
    public void start() {
        running = true;
        draining = false;
    }

    /** The default phase stops before the web server's. */
    @Override
    public void stop() {
        draining = true;
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException hurried) {
            Thread.currentThread().interrupt();
        }
        running = false;
    }

    @Override
    public boolean isRunning() {
        return running;
    }
}
