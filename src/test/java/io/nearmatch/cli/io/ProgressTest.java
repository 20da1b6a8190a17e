package io.nearmatch.cli.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private static Progress on(ByteArrayOutputStream err, boolean isTerminal) {
        PrintStream stream = new PrintStream(err, true, StandardCharsets.UTF_8);
        return new Progress(
                new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), stream, false, isTerminal),
                "link",
                true);
    }

    @Test
    void theTimeLeftFollowsThePaceSoFar() {
        assertThat(Progress.line("grep", 0.2, Duration.ofSeconds(1000)))
                .isEqualTo("grep  20% [======                        ] 1:06:40 left");
    }

    @Test
    void onlyATerminalShowsTheBarUntilTheJobEnds() {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        try (Progress hidden = on(log, false);
                Progress shown = on(screen, true)) {
            await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> {
                hidden.reach(0.25);
                shown.reach(0.25);
                assertThat(screen.toString(StandardCharsets.UTF_8)).contains("link  25% [=======  ");
            });
        }
        assertThat(screen.toString(StandardCharsets.UTF_8)).endsWith(Progress.ERASE);
        assertThat(log.size()).isZero();
    }
}
