package io.nearmatch.cli.io;

import java.time.Duration;
import java.util.Locale;

/** A bar with the time left, on a terminal, once a job has run for a second. Any thread may report to it. */
public final class Progress implements AutoCloseable {
    static final String ERASE = "\r\033[K";

    private static final long QUIET_NANOS = 1_000_000_000;
    private static final long NANOS_BETWEEN_DRAWINGS = 200_000_000;
    private static final int WIDTH = 30;

    private final Terminal terminal;
    private final String name;
    private final long started = System.nanoTime();
    private long nextDrawing = QUIET_NANOS;
    private double done;
    private boolean shown;

    /** {@code wanted} is false where the results themselves scroll by. */
    public Progress(Terminal terminal, String name, boolean wanted) {
        this.terminal = terminal;
        this.name = name;
        this.shown = wanted && terminal.showsErr();
    }

    /** The share of the job that is done, from 0 to 1. */
    public synchronized void reach(double share) {
        long elapsed = System.nanoTime() - started;
        done = share > done ? Math.min(1, share) : done;
        if (shown && done > 0 && elapsed >= nextDrawing) {
            nextDrawing = elapsed + NANOS_BETWEEN_DRAWINGS;
            draw(line(name, done, Duration.ofNanos(elapsed)));
        }
    }

    static String line(String name, double done, Duration elapsed) {
        Duration left = Duration.ofSeconds((long) Math.ceil(elapsed.toMillis() / 1000.0 * (1 - done) / done));
        int filled = (int) (done * WIDTH);
        return String.format(
                Locale.ROOT,
                "%s %3d%% [%s] %d:%02d:%02d left",
                name,
                (int) (100 * done),
                "=".repeat(filled) + " ".repeat(WIDTH - filled),
                left.toHours(),
                left.toMinutesPart(),
                left.toSecondsPart());
    }

    private void draw(String line) {
        terminal.err().print(ERASE + line);
        terminal.err().flush();
    }

    @Override
    public synchronized void close() {
        if (shown && nextDrawing > QUIET_NANOS) {
            draw("");
        }
        shown = false;
    }
}
