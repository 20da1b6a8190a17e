package io.nearmatch.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs the outside programs: the native peers and wrk. */
final class Programs {
    private static final Path ROOT = Path.of(System.getProperty("bench.root", "."));

    static final Path OUTPUT = ROOT.resolve("target/benchmark");

    private Programs() {}

    /** What the program printed. Its other messages are shown only if it fails. */
    static List<String> run(Object... command) throws IOException, InterruptedException {
        Path messages = OUTPUT.resolve("program.log");
        Process process = new ProcessBuilder(
                        Arrays.stream(command).map(Object::toString).toList())
                .redirectError(messages.toFile())
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command[0] + " failed: " + printed + Files.readString(messages));
        }
        return printed.lines().toList();
    }

    /** The numbers on the last line that a script from src/bench prints. */
    static double[] wrk(String script, String url, int connections, int seconds, Path... files)
            throws IOException, InterruptedException {
        Stream<Object> options = Stream.of(
                "wrk",
                "-t1",
                "-c" + connections,
                "-d" + seconds,
                "--timeout",
                60,
                "-s",
                ROOT.resolve("src/bench").resolve(script),
                url,
                "--");
        List<String> printed = run(Stream.concat(options, Stream.of(files)).toArray());
        return Pattern.compile(" ")
                .splitAsStream(printed.get(printed.size() - 1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
