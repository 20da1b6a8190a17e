package io.nearmatch.cli.io;

import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar with the time left, on a terminal, once a job has run for a second. Any thread may report to it. */
public final class Progress implements AutoCloseable {
    static final String ERASE = "\r\033[K";

    private static final long QUIET_NANOS = 1_000_000_000;
    private static final int STEPS = 1000;
    private static final int WIDTH = 72;

    private final Terminal terminal;
    private final String name;
    private final long started = System.nanoTime();
    private @Nullable ProgressBar bar;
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
        if (!shown || elapsed < QUIET_NANOS || !(share > 0)) {
            return;
        }
        if (bar == null) {
            bar = new ProgressBarBuilder()
                    .setTaskName(name)
                    .setInitialMax(STEPS)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(250)
                    .startsFrom(0, Duration.ofNanos(elapsed))
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                    .build();
        }
        bar.stepTo(Math.max(bar.getCurrent(), (long) (Math.min(1, share) * STEPS)));
    }

    private synchronized void draw(String line) {
        if (shown && bar != null) {
            terminal.err().print(ERASE + line);
            terminal.err().flush();
        }
    }

    @Override
    public void close() {
        ProgressBar open;
        synchronized (this) {
            draw("");
            shown = false;
            open = bar;
        }
        if (open != null) {
            open.close();
        }
    }
}
