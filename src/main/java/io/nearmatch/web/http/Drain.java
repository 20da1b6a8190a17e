package io.nearmatch.web.http;

import io.nearmatch.runtime.Settings;
import java.time.Duration;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/**
 * The first step of stopping. Readiness is already down; requests are still served, but each reply closes its
 * connection, so that balancers and callers have moved on by the time the port closes.
 */
@Component
class Drain implements SmartLifecycle {
    private final Duration time;
    private volatile boolean running;
    private volatile boolean draining;

    Drain(Settings settings) {
        this.time = settings.drainTime();
    }

    boolean isDraining() {
        return draining;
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
